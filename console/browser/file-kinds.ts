// What a file is for, by its name.
import type { Language, TextFile } from './protocol.js';

const LANGUAGES: Readonly<Record<string, Language>> = {
  scug: 'scug',
  s: 'autocoder',
  aut: 'autocoder',
  mac: 'autocoder',
  sps: 'sps',
};

export function extensionOf(name: string): string {
  return /\.([^.]*)$/.exec(name)?.[1].toLowerCase() ?? '';
}

export function stemOf(name: string): string {
  return name.replace(/\.[^.]*$/, '');
}

export function languageOf({ name }: TextFile): Language {
  const extension = extensionOf(name);
  return Object.hasOwn(LANGUAGES, extension) ? LANGUAGES[extension] : 'cards';
}

export function isMacro({ name }: TextFile): boolean {
  return extensionOf(name) === 'mac';
}

/** In the order for the hopper. A browser gives dropped files in any order, so a program goes before plain decks. */
export function programFirst(files: readonly TextFile[]): TextFile[] {
  const rank = (file: TextFile): number => (isMacro(file) ? 2 : languageOf(file) === 'cards' ? 1 : 0);
  return files.toSorted((one, other) => rank(one) - rank(other));
}
