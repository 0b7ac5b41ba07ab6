// What a file is for, by its name.
import type { Language, TextFile, Unit } from './protocol.js';

const LANGUAGES: Readonly<Record<string, Language>> = {
  scug: 'scug',
  s: 'autocoder',
  aut: 'autocoder',
  mac: 'autocoder',
  sps: 'sps',
};

const IMAGES: Readonly<Record<string, Unit['kind']>> = { mt: 'tape', tap: 'tape', dsk: 'disk' };

export function extensionOf(name: string): string {
  return /\.([^.]*)$/.exec(name)?.[1].toLowerCase() ?? '';
}

export function stemOf(name: string): string {
  // A snapshot from the command line names its files by their paths.
  return name.replace(/.*[\\/]/, '').replace(/\.[^.]*$/, '');
}

export function languageOf({ name }: TextFile): Language {
  const extension = extensionOf(name);
  return Object.hasOwn(LANGUAGES, extension) ? LANGUAGES[extension] : 'cards';
}

export function imageKind(name: string): Unit['kind'] | undefined {
  const extension = extensionOf(name);
  return Object.hasOwn(IMAGES, extension) ? IMAGES[extension] : undefined;
}

export function isMacro({ name }: TextFile): boolean {
  return extensionOf(name) === 'mac';
}

/** In the order for the hopper. A browser gives dropped files in any order, so a program goes before plain decks. */
export function programFirst(files: readonly TextFile[]): TextFile[] {
  const rank = (file: TextFile): number => (isMacro(file) ? 2 : languageOf(file) === 'cards' ? 1 : 0);
  return files.toSorted((one, other) => rank(one) - rank(other));
}

/** The programs among files that came together. Each SCUG job is one, and the decks that come with a lone job are its data. */
export function programsAmong(files: readonly TextFile[]): TextFile[][] {
  const jobs = files.filter((file) => languageOf(file) === 'scug');
  const rest = files.filter((file) => !jobs.includes(file));
  if (jobs.length === 1 && rest.every((file) => languageOf(file) === 'cards'))
    return [[{ name: jobs[0].name, text: [...jobs, ...rest].map(({ text }) => text).join('') }]];
  return [...jobs.map((job) => [job]), ...(rest.length > 0 ? [withOwnNames(rest)] : [])];
}

/** The editor tells files apart by name, and a deck may be stacked twice. */
export function withOwnNames(files: readonly TextFile[]): TextFile[] {
  const taken = new Set<string>();
  return files.map(({ name: given, text }) => {
    let name = given;
    for (let copy = 2; taken.has(name); copy++) name = given.replace(/(\.[^.]*)?$/, `-${copy}$1`);
    taken.add(name);
    return { name, text };
  });
}
