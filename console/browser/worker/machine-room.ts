// Works a debugging session as the page asks, and tells the page what there is to see.
import type { SourcePlace } from '../../../assembler/results.js';
import { InputError } from '../../../emulator/diagnostic.js';
import { deckFromText, deckText } from '../../../peripherals/deck.js';
import { encodingOf } from '../../model/fields.js';
import type { Goal } from '../../model/goals.js';
import { cycleStart, narrate } from '../../model/narration.js';
import { openSnapshot } from '../../model/open.js';
import type { AddressRegister } from '../../model/panel.js';
import { stemOf } from '../file-kinds.js';
import { CHECK_BIT, characterLamps } from '../lamps.js';
import type {
  Frame,
  Key,
  Move,
  PanelSwitches,
  Pile,
  Reply,
  Request,
  Sight,
  Status,
  TextFile,
} from '../protocol.js';
import { FIRST_SPEED, SPEEDS, type Speed } from '../speeds.js';
import { diagnosticStatus, faultStatus, grouped, plural, sentence } from '../wording.js';
import { fieldsOf, panelFrame, storageFrame } from './frames.js';
import { Glow } from './glow.js';
import { type Loading, emptyMachine, load } from './loading.js';
import { Pacer } from './pacer.js';
import { PaperIndex } from './paper.js';
import { cardsIn, pileFrame, pileSizes } from './piles.js';
import { RecentWrites } from './recent-writes.js';
import { goesOn, pauseStatus, plain, readyStatus, runningStatus } from './status.js';

const FRAME_MS = 16;
/** A step is not paced. */
const AT_ONCE: Speed = { name: 'at once' };
/** A run stops after so many lines or cards, so that an endless one cannot fill the browser's memory. */
const BOX = 100_000;

const GOALS: Readonly<Record<Exclude<Move, 'restart'>, Goal>> = {
  run: { kind: 'continue' },
  statement: { kind: 'step', count: 1 },
  step: { kind: 'step', count: 1 },
  cycle: { kind: 'cycle', count: 1 },
  'back-statement': { kind: 'back', count: 1 },
  back: { kind: 'back', count: 1 },
  'back-cycle': { kind: 'back-cycle', count: 1 },
};

export class MachineRoom {
  private session = emptyMachine('A');
  private files: readonly TextFile[] = [];
  private breakpoints: readonly SourcePlace[] = [];
  private switches: PanelSwitches = { mode: 'run', dials: 0, bits: 0 };
  private speed = SPEEDS[FIRST_SPEED];

  /** Whether the machine is as it was loaded, and whether the text has changed since then. */
  private fresh = true;
  private stale = false;
  private fault: Status | undefined;
  private status = plain('');
  private paced = false;
  private outputLimit = BOX;
  private pressed: AddressRegister | undefined;

  private readonly glow = new Glow();
  private readonly writes = new RecentWrites();
  private readonly paper = new PaperIndex();
  private readonly pacer: Pacer;
  private loadings = 0;
  private stops = 0;
  private sight: Sight = { view: 'fields' };
  private frameWanted = false;
  private changed = false;

  constructor(
    private readonly reply: (reply: Reply) => void,
    now: () => number,
  ) {
    const { glow, writes } = this;
    this.pacer = new Pacer(
      {
        observe(cpu) {
          glow.observe(cpu);
          writes.observe(cpu);
        },
        lookAway: () => glow.lookAway(),
      },
      now,
    );
    writes.reset(this.session.cpu);
  }

  take(request: Request): void {
    if (request.type === 'look') {
      this.changed ||= JSON.stringify(request.sight) !== JSON.stringify(this.sight);
      this.sight = request.sight;
      this.frameWanted = true;
      return;
    }
    this.changed = true;
    try {
      this.obey(request);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.status = faultStatus(error);
    }
  }

  /** Runs the machine for a moment. Returns the milliseconds until the next turn, if one is needed. */
  turn(): number | undefined {
    const speed = this.paced ? this.speed : AT_ONCE;
    if (this.session.running) this.run(speed);
    if (this.frameWanted && this.changed && !this.session.searching) {
      this.reply({ type: 'frame', frame: this.frame() });
      this.frameWanted = this.changed = false;
    }
    if (!this.session.running) return undefined;
    return speed.cycles || speed.times ? FRAME_MS : 0;
  }

  private obey(request: Exclude<Request, { type: 'look' }>): void {
    const { session } = this;
    switch (request.type) {
      case 'open':
        this.files = request.files;
        this.breakpoints = [];
        return this.loadAfresh();
      case 'edit':
        return this.edit(request.files);
      case 'restore':
        return this.restore(request.file);
      case 'add-cards':
        return this.addCards(request.file);
      case 'breakpoints':
        this.breakpoints = request.places;
        return this.setBreakpoints();
      case 'move':
        return this.move(request.move);
      case 'say':
        this.status = request.status;
        return;
      case 'speed':
        this.speed = SPEEDS[request.speed];
        if (this.speed.cycles === 0) this.stop();
        return this.pacer.reset();
      case 'key':
        return this.press(request.key);
      case 'switches':
        this.switches = request.switches;
        return this.setSwitches();
      case 'sense':
        return session.setSense(
          session.cpu.sense.replace(request.letter, '') + (request.on ? request.letter : ''),
        );
      case 'select':
        this.pressed = session.switches.register = request.register;
        return;
      case 'download':
        return this.download(request.what);
    }
  }

  private loadAfresh(inHopper = false): void {
    this.install(load(this.files, { sense: this.session.cpu.sense, inHopper }));
  }

  private install({ session, diagnostics, fault }: Loading): void {
    this.session = session;
    this.fault = fault;
    this.fresh = true;
    this.stale = false;
    this.pressed = undefined;
    this.loadings++;
    this.writes.reset(session.cpu);
    this.reply({ type: 'diagnostics', diagnostics });
    this.status =
      fault ?? (diagnostics.length > 0 ? diagnosticStatus(diagnostics) : readyStatus(session, this.name));
    this.setSwitches();
    this.setBreakpoints();
  }

  /** A machine that has run is left as it is, so that its results can be read while the text is put right. */
  private edit(files: readonly TextFile[]): void {
    this.files = files;
    const loading = load(files, { sense: this.session.cpu.sense });
    if (this.fresh) return this.install(loading);
    const { diagnostics, fault } = loading;
    this.stale = true;
    this.reply({ type: 'diagnostics', diagnostics });
    this.status =
      fault ??
      (diagnostics.length > 0
        ? diagnosticStatus(diagnostics)
        : plain('The text has changed. Run loads it afresh.'));
  }

  private restore({ name, text }: TextFile): void {
    const session = openSnapshot(text, name);
    const { files } = session.program.data;
    this.files = files.length > 0 ? files : [{ name: `${stemOf(name)}.cd`, text: '' }];
    this.breakpoints = [];
    this.switches = { ...this.switches, mode: session.switches.mode, dials: session.switches.dials };
    this.reply({ type: 'restored', files: this.files, switches: this.switches });
    this.install({ session, diagnostics: [] });
    this.fresh = false;
    this.stops++;
    this.status = plain(`The machine is as it stood in ${name}. ${pauseStatus(session).text}`);
  }

  private addCards({ name, text }: TextFile): void {
    const cards = deckFromText(text, { encoding: encodingOf(this.session.system), file: name });
    this.session.addCards(cards);
    this.fresh = false;
    this.status = plain(`${plural(cards.length, 'card')} from ${name} stacked in the hopper.`);
  }

  private setSwitches(): void {
    Object.assign(this.session.switches, { mode: this.switches.mode, dials: this.switches.dials });
  }

  private setBreakpoints(): void {
    const { session } = this;
    if (this.stale || this.fault) return;
    session.breakpoints.clear();
    for (const place of this.breakpoints) {
      try {
        session.breakpoints.add(session.breakAtLine(place));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.status = plain(sentence(`a breakpoint will not be met: ${error.message}`));
      }
    }
  }

  private move(move: Move): void {
    const backward = move.startsWith('back');
    const again = move === 'restart' || (move === 'run' && this.state === 'ended');
    if (again || (!backward && (this.stale || this.fault))) this.loadAfresh();
    if (move === 'restart') this.stops++;
    if (move === 'restart' || this.fault) return;
    this.session.begin(move === 'run' && this.speed.cycles === 0 ? GOALS.cycle : GOALS[move]);
    this.setOut(move === 'run');
  }

  private press(key: Key): void {
    if (key === 'load') {
      this.loadAfresh(true);
      if (this.fault) return;
    }
    const { session } = this;
    if (key === 'stop') return this.stop();
    if (key === 'enter') return this.enter();
    this.fresh = false;
    if (key === 'start-reset' || key === 'check-reset') {
      if (key === 'start-reset') session.startReset();
      else session.checkReset();
      return this.stopped();
    }
    if (key === 'load') session.load();
    if (key === 'tape-load') throw new InputError('no tape is mounted on unit 1');
    const runs = this.switches.mode === 'run' || this.switches.mode === 'address-stop';
    if (runs && this.speed.cycles === 0) session.begin(GOALS.cycle);
    else session.start();
    this.setOut(runs);
  }

  private enter(): void {
    const { session, switches } = this;
    if (switches.mode !== 'alter' || session.running) {
      this.status = plain('ENTER works when the machine is stopped and the mode switch is at ALTER.');
      return;
    }
    const character = switches.bits & ~CHECK_BIT;
    const badParity = characterLamps(character) !== switches.bits;
    session.enter(switches.dials, [character], badParity);
    this.fresh = false;
    const stored = `Position ${switches.dials} now holds "${encodingOf(session.system).glyph(character)}"`;
    this.status = plain(
      badParity
        ? `${stored}, with bad parity. Flip the C switch to make the count of bits odd.`
        : `${stored}.`,
    );
  }

  private setOut(paced: boolean): void {
    const { session } = this;
    this.fresh = false;
    this.pressed = undefined;
    this.paced = paced && this.speed.cycles !== 0;
    this.outputLimit = this.output + BOX;
    this.writes.reset(session.cpu);
    this.pacer.reset();
    if (session.running) this.status = runningStatus(session);
    else this.stopped();
  }

  private run(speed: Speed): void {
    const { session } = this;
    const { cycles } = session.cpu;
    const before = cycleStart(session.cpu);
    const pause = this.pacer.turn(session, speed);
    this.changed = true;
    if (pause) return this.stopped();
    if (this.output >= this.outputLimit) {
      this.stop();
      const text = `Stopped after ${grouped(BOX)} lines or cards, in case the program never ends. Continue goes on.`;
      this.status = plain(text);
    } else if (speed.cycles === 1 && session.cpu.cycles === cycles + 1) {
      this.status = plain(sentence(narrate(session.cpu, before, encodingOf(session.system))));
    }
  }

  private stop(): void {
    if (!this.session.running) return;
    this.session.stop();
    this.stopped();
  }

  private stopped(): void {
    this.stops++;
    this.status = pauseStatus(this.session);
  }

  private download(what: Pile | 'paper' | 'snapshot'): void {
    const { session } = this;
    const { system } = session;
    const give = (ending: string, content: string): void =>
      this.reply({ type: 'download', name: stemOf(this.name) + ending, content });
    if (what === 'snapshot') give('.snapshot', session.save());
    else if (what === 'paper') give('.lst', system.printer.paper);
    else give(`-${what.replace('/', '-')}.cd`, deckText(cardsIn(system, what), encodingOf(system)));
  }

  private get name(): string {
    return this.files.at(0)?.name ?? 'machine';
  }

  /** In lines and cards. Paper that is only spaced or skipped counts by its length. */
  private get output(): number {
    const { printer, punch } = this.session.system;
    return Math.max(printer.linesPrinted, printer.paper.length / 50) + punch.count;
  }

  private get state(): Frame['state'] {
    if (this.session.running) return 'running';
    if (this.fresh || this.stale) return 'fresh';
    return goesOn(this.session.pause) ? 'paused' : 'ended';
  }

  private frame(): Frame {
    const { session, sight } = this;
    const { system, instruction, running } = session;
    const blurred = running && (this.speed.cycles ?? Infinity) > 1000 / FRAME_MS;
    return {
      state: this.state,
      loadings: this.loadings,
      stops: this.stops,
      status: this.status,
      isJob: false,
      places: instruction && !this.stale ? [instruction, instruction.calledFrom ?? []].flat() : [],
      statistics: system.statistics(),
      panel: panelFrame(session, this.glow, blurred, running ? undefined : this.pressed),
      piles: pileSizes(system),
      pile: sight.view === 'cards' ? pileFrame(system, sight) : undefined,
      paper: sight.view === 'paper' ? this.paper.frame(system.printer.paper, sight) : undefined,
      storage:
        sight.view === 'storage' ? storageFrame(session, this.writes.mark(session.cpu, running)) : undefined,
      fields: sight.view === 'fields' ? fieldsOf(session) : undefined,
    };
  }
}
