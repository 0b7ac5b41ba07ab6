import type { Goal, Pause } from '../model/goals.js';
import type { Session } from '../model/session.js';

/** The host's files. Both throw an Error whose message is fit for the user. */
export interface Files {
  read(path: string): string;
  write(path: string, text: string): void;
}

/** What a command works with. */
export interface Context {
  readonly session: Session;
  readonly files: Files;
  /** Settings that last from one command to the next. */
  readonly settings: { tracing: boolean; shownAddress: number | undefined };
  readonly say: (...lines: string[]) => void;
  /** Begins a goal, or with none follows the move that a key began. `then` replaces the usual report. */
  readonly pursue: (goal?: Goal, then?: (pause: Pause) => void) => void;
  readonly quit: () => void;
}

export interface Command {
  /** One word or two. */
  readonly name: string;
  readonly short?: string;
  /** What follows the name, as help shows it. With none, the command takes nothing. */
  readonly operands?: string;
  readonly summary: string;
  /** More lines for `help NAME`. */
  readonly details?: readonly string[];
  /** Words to complete after the name, in place of labels. */
  readonly words?: readonly string[];
  /** An empty line on the screen does it again. */
  readonly repeats?: boolean;
  /** Its operand is text whose blanks count. */
  readonly verbatim?: boolean;
  /** Throws an InputError for a fault in the operands, before it changes anything. */
  run(context: Context, operands: string): void;
}
