// All that passes between the page and the worker that runs the machine.
import type { SourcePlace } from '../../assembler/results.js';
import type { Diagnostic } from '../../emulator/diagnostic.js';
import type { EncodingName } from '../../emulator/encodings.js';
import type { Card } from '../../peripherals/card.js';
import type { StackerName } from '../../peripherals/stacker.js';
import type { Statistics } from '../../peripherals/system.js';
import type { AddressRegister, CheckLight, Mode } from '../model/panel.js';
import type { Span } from '../model/program.js';

export type Language = 'scug' | 'autocoder' | 'sps' | 'cards';

export interface TextFile {
  readonly name: string;
  readonly text: string;
}

/** A stretch of a long list. A `first` past the end means the last rows. */
export interface Rows {
  readonly first: number;
  readonly count: number;
}

export type Pile = StackerName | 'hopper';

/** What the user is looking at. A frame carries no more of the cards, paper and storage than that. */
export type Sight =
  | ({ readonly view: 'cards'; readonly pile: Pile; readonly chosen: number | undefined } & Rows)
  | ({ readonly view: 'paper' } & Rows)
  | { readonly view: 'storage' | 'fields' | 'tapes' };

export type Key = 'start' | 'stop' | 'start-reset' | 'check-reset' | 'enter' | 'load' | 'tape-load';

/** The toolbar's ways to move. Unlike the console's keys, those that go forward first load any changed text. */
export type Move =
  'run' | 'restart' | 'statement' | 'step' | 'cycle' | 'back-statement' | 'back' | 'back-cycle';

export interface PanelSwitches {
  readonly mode: Mode;
  readonly dials: number;
  /** The bit switches, as the lamps of a character. */
  readonly bits: number;
}

export type Request =
  /** Asks for one frame, as soon as anything has changed. So frames never queue behind a busy page. */
  | { readonly type: 'look'; readonly sight: Sight }
  | { readonly type: 'open' | 'edit'; readonly files: readonly TextFile[] }
  | { readonly type: 'restore' | 'add-cards'; readonly file: TextFile }
  | { readonly type: 'breakpoints'; readonly places: readonly SourcePlace[] }
  | { readonly type: 'move'; readonly move: Move }
  /** Something for the status line, which shows one thing at a time and in order. */
  | { readonly type: 'say'; readonly status: Status }
  | { readonly type: 'speed'; readonly speed: number }
  | { readonly type: 'key'; readonly key: Key }
  | { readonly type: 'switches'; readonly switches: PanelSwitches }
  | { readonly type: 'sense'; readonly letter: string; readonly on: boolean }
  | { readonly type: 'select'; readonly register: AddressRegister }
  | { readonly type: 'download'; readonly what: Pile | 'paper' | 'snapshot' };

export type Reply =
  | { readonly type: 'frame'; readonly frame: Frame }
  | { readonly type: 'diagnostics'; readonly diagnostics: readonly Diagnostic[] }
  /** Source that the machine is in, but that is not the user's to edit. */
  | { readonly type: 'reference'; readonly file: TextFile }
  /** A snapshot was taken up, with the source and the switches that it held. */
  | { readonly type: 'restored'; readonly files: readonly TextFile[]; readonly switches: PanelSwitches }
  | { readonly type: 'download'; readonly name: string; readonly content: string | Uint8Array<ArrayBuffer> };

export interface Status {
  readonly tone: 'plain' | 'good' | 'bad';
  readonly text: string;
  /** Where in the user's text the cause lies. */
  readonly place?: SourcePlace & { readonly column: number };
}

export interface Frame {
  /** `fresh` and `ended` machines are run from the beginning; a `paused` one goes on. */
  readonly state: 'fresh' | 'running' | 'paused' | 'ended';
  /** Counts the loadings, and the stops, so that the page can tell when there has been another. */
  readonly loadings: number;
  readonly stops: number;
  readonly status: Status;
  readonly isJob: boolean;
  /** The lines that the machine is at. The first is the one to keep in sight. */
  readonly places: readonly SourcePlace[];
  readonly statistics: Statistics;
  readonly panel: PanelFrame;
  readonly piles: Readonly<Record<Pile, number>>;
  readonly pile?: PileFrame;
  readonly paper?: PaperFrame;
  readonly storage?: StorageFrame;
  readonly fields?: readonly Field[];
}

export type Display = 'B' | 'A' | 'logic' | 'op' | 'address' | 'length';

export interface PanelFrame {
  readonly core: number;
  /** For each lamp, the share of the time that it was on. */
  readonly glow: Float32Array;
  /** What each block of lamps spells, to be shown under it and to be read aloud. */
  readonly displays: Readonly<Record<Display, { readonly short: string; readonly spoken: string }>>;
  readonly checks: readonly CheckLight[];
  readonly addresses: Readonly<Record<AddressRegister, string>>;
  /** The register whose key is lit. */
  readonly selected: AddressRegister;
  readonly sense: string;
}

export interface PileFrame {
  readonly pile: Pile;
  readonly first: number;
  readonly texts: readonly string[];
  readonly chosen: { readonly index: number; readonly card: Card; readonly text: string } | undefined;
}

export interface PaperLine {
  /** More than one where the line was printed over. */
  readonly strikes: readonly string[];
  readonly topOfForm: boolean;
}

export interface PaperFrame {
  readonly length: number;
  readonly first: number;
  readonly lines: readonly PaperLine[];
  readonly widest: number;
}

export interface NamedSpan extends Span {
  readonly name: string;
}

export interface StorageFrame {
  readonly characters: Uint8Array;
  readonly encoding: EncodingName;
  /** Not 0 where a position was written of late. */
  readonly written: Uint8Array;
  readonly badParity: readonly number[];
  readonly aAddress: number;
  readonly bAddress: number;
  readonly instruction: Rows;
  /** Lowest first. */
  readonly areas: readonly NamedSpan[];
}

export interface Field {
  readonly name: string;
  readonly where: string;
  readonly note: string;
  readonly text: string;
}
