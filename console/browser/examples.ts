// Makes the menu's programs from the files of examples/.
import { isMacro, languageOf, stemOf } from './file-kinds.js';
import type { TextFile, Unit } from './protocol.js';

export interface Example {
  readonly files: readonly TextFile[];
  /** The units on which it needs something blank to write. */
  readonly scratch?: readonly Unit[];
}

/** What the command line would be told, where a deck of the example's own name is not all. */
const NEEDS: Readonly<Partial<Record<string, { deck: string; scratch?: Unit[] }>>> = {
  'disk-directory.s': { deck: 'directory.cd', scratch: [{ kind: 'disk', number: 0 }] },
  'subtotals-bug.s': { deck: 'subtotals.cd' },
  'tape-backwards.s': { deck: 'directory.cd', scratch: [{ kind: 'tape', number: 1 }] },
};

export function examplesAmong(files: readonly TextFile[]): Example[] {
  const mains = files.filter((file) => languageOf(file) !== 'cards' && !isMacro(file));
  return mains.map((main) => {
    const { deck = `${stemOf(main.name)}.cd`, scratch } = NEEDS[main.name] ?? {};
    return { files: [main, ...files.filter(({ name }) => name === deck)], scratch };
  });
}
