// Lines in, lines out. A command that runs the machine returns at once, and the host then calls `advance`.
import { InputError, visible } from '../../emulator/diagnostic.js';
import type { Pause } from '../model/goals.js';
import type { Session } from '../model/session.js';
import type { Context, Files } from './command.js';
import { whereLine } from './listing.js';
import { tracer } from './reviewing.js';
import { COMMANDS, FIRST_WORDS, familyOf, findCommand } from './table.js';

export interface Host {
  /** Each line is safe to put on a terminal. */
  say(line: string): void;
  complain(line: string): void;
  readonly files?: Files;
  /** The host shows the current line itself, so it need not be said after each move. */
  readonly showsPlace?: boolean;
}

function refuseFiles(): never {
  throw new InputError('there are no files here');
}

const ADVICE: Readonly<Partial<Record<Pause['reason'], string>>> = {
  'hopper-empty': 'card TEXT or deck FILE adds cards',
};

export class Interpreter {
  readonly settings: Context['settings'] = { tracing: false, shownAddress: undefined };
  /** The user has asked to quit. */
  done = false;
  /** The last line that moved the machine, for a host that repeats it. */
  lastMove = 'step';
  private readonly context: Context;
  private ending: ((pause: Pause) => void) | undefined;

  constructor(
    readonly session: Session,
    private readonly host: Host,
  ) {
    this.context = {
      session,
      files: host.files ?? { read: refuseFiles, write: refuseFiles },
      settings: this.settings,
      say: (...lines) => lines.flatMap((line) => line.split('\n')).forEach((line) => host.say(visible(line))),
      pursue: (goal, then) => {
        if (goal) session.begin(goal);
        this.follow(then, goal?.kind === 'cycle');
      },
      quit: () => (this.done = true),
    };
  }

  /** A command is still running. */
  get busy(): boolean {
    return this.ending !== undefined;
  }

  /** Says where the session begins. */
  greet(): void {
    this.report(this.session.pause, false);
  }

  /** No line, however wrong, throws. A blank line and one that begins with # do nothing. */
  enter(line: string): void {
    this.interrupt();
    if (/^\s*(#|$)/.test(line)) return;
    try {
      const { command, operands } = findCommand(line);
      if (command.operands === undefined && operands !== '')
        throw new InputError(`${command.name} takes nothing after it`);
      command.run(this.context, operands);
      if (command.repeats) this.lastMove = line;
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      for (const part of message.split('\n')) this.host.complain(visible(part));
    }
  }

  /** Runs one slice of the command in hand. */
  advance(cycles?: number): void {
    const pause = this.busy ? this.session.advance(cycles) : undefined;
    if (pause) this.ending?.(pause);
  }

  /** The Stop key. */
  interrupt(): void {
    if (this.busy) this.ending?.(this.session.stop());
  }

  /** The words that could stand last in a line, and what has been typed of that word. */
  complete(line: string): [candidates: string[], typed: string] {
    const typed = /[^\s,+&=<>.]*$/.exec(line)?.[0] ?? '';
    const before = line.slice(0, line.length - typed.length).trim();
    const words = before === '' ? FIRST_WORDS : this.wordsAfter(before);
    return [[...new Set(words)].filter((word) => word.toUpperCase().startsWith(typed.toUpperCase())), typed];
  }

  private wordsAfter(text: string): readonly string[] {
    const family = familyOf(text.toLowerCase()).map(({ name }) => name.slice(text.length + 1));
    if (family.length > 0) return family;
    const labels = this.session.program.data.symbols.map(({ name }) => name);
    try {
      const { command } = findCommand(text);
      if (command.name === 'help') return COMMANDS.map(({ name }) => name);
      return command.words ?? (/[A-Z]{2}/.test(command.operands ?? '') ? labels : []);
    } catch {
      return [];
    }
  }

  private follow(then: ((pause: Pause) => void) | undefined, told: boolean): void {
    const { session } = this;
    const hook = session.onCycle;
    const trace = this.settings.tracing ? tracer(session, this.context.say) : undefined;
    if (trace) {
      session.onCycle = (cpu) => {
        hook?.(cpu);
        trace(cpu);
      };
    }
    this.ending = (pause) => {
      this.ending = undefined;
      if (trace) session.onCycle = hook;
      if (then && pause.reason === 'done') then(pause);
      else this.report(pause, told);
    };
  }

  private report({ reason, message }: Pause, told: boolean): void {
    const { session, context } = this;
    if (message !== '' && !(told && reason === 'done')) context.say(message);
    const advice =
      session.cpu.check?.reason === reason
        ? 'back shows what led here; check reset lets the machine go on'
        : ADVICE[reason];
    if (advice) context.say(`(${advice})`);
    const midInstruction = reason === 'done' && message !== '' && !session.cpu.betweenInstructions;
    if (!this.host.showsPlace && !midInstruction) context.say(whereLine(session));
  }
}
