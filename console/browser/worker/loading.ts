// From the files in the editor to a session.
import { assemble } from '../../../assembler/assemble.js';
import { type Diagnostic, InputError } from '../../../emulator/diagnostic.js';
import type { DeckFile } from '../../hopper.js';
import { openDecks } from '../../model/open.js';
import type { AssembledSource } from '../../model/program.js';
import type { Session } from '../../model/session.js';
import { isMacro, languageOf, stemOf } from '../file-kinds.js';
import type { Status, TextFile } from '../protocol.js';
import { faultStatus } from '../wording.js';

export interface Loading {
  readonly session: Session;
  readonly diagnostics: readonly Diagnostic[];
  /** Why there is nothing to run. The session is then an empty machine. */
  readonly fault?: Status;
}

export interface LoadingOptions {
  readonly sense: string;
  /** Leaves the cards in the hopper, for the Load key. */
  readonly inHopper?: boolean;
}

function assembleFile(
  file: TextFile,
  files: readonly TextFile[],
): ReturnType<typeof assemble> & AssembledSource {
  const sources = new Map([[file.name, file.text]]);
  const assembly = assemble(file.text, {
    file: file.name,
    language: languageOf(file) === 'sps' ? 'sps' : 'autocoder',
    findMacro(name) {
      const macro = files.find((other) => isMacro(other) && stemOf(other.name).toUpperCase() === name);
      if (macro) sources.set(macro.name, macro.text);
      return macro && { file: macro.name, text: macro.text };
    },
  });
  return { ...assembly, sources };
}

/** As with `ibm1401 run`, source behind a deck is that deck's data. */
function loadDecks(files: readonly TextFile[], { sense, inHopper }: LoadingOptions): Loading {
  const stacked = files.filter((file) => !isMacro(file));
  if (stacked.length === 0)
    throw new InputError('a macro cannot run alone; open it with the source that calls it');
  const assemblies: ReturnType<typeof assembleFile>[] = [];
  const decks = stacked.map((file): DeckFile => {
    if (languageOf(stacked[0]) === 'cards' || languageOf(file) === 'cards') return file;
    const assembly = assembleFile(file, files);
    assemblies.push(assembly);
    return { name: file.name, text: assembly.deck, assembledFor: assembly.core };
  });
  const diagnostics = assemblies.flatMap((assembly) => assembly.diagnostics);
  if (assemblies.some(({ ok }) => !ok)) throw new InputError(diagnostics);
  return {
    session: openDecks(decks, { assemblies, sense, load: inHopper ? false : undefined }),
    diagnostics,
  };
}

export function emptyMachine(sense: string): Session {
  return openDecks([], { sense, load: false });
}

export function load(files: readonly TextFile[], options: LoadingOptions): Loading {
  try {
    return loadDecks(files, options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      session: emptyMachine(options.sense),
      diagnostics: error.diagnostics,
      fault: faultStatus(error),
    };
  }
}
