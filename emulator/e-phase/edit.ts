// Move and Edit. The forward scan fills the control word with data, and plants a word mark at its rightmost zero.
// A reverse scan then suppresses zeros up to that mark. With expanded print edit, a third scan may follow,
// to float a dollar sign or to blank a decimal point that has only zeros after it.
import { BLANK, DATA, DIGIT, WORD_MARK, ZERO } from '../bcd.js';
import { DECLINED, type Execution } from '../execution.js';
import type { Processor } from '../processor.js';
import { storage, work } from '../workspace.js';
import { fieldLength, isMinus, overlap } from './fields.js';
import { type Editing, SCANNED, Scanned, beginReverseScan } from './suppress-zeros.js';

enum Control {
  Blank = 0o00,
  Zero = 0o12,
  Comma = 0o33,
  Hyphen = 0o40,
  R = 0o51,
  Dollar = 0o53,
  Asterisk = 0o54,
  Ampersand = 0o60,
  C = 0o63,
  Period = 0o73,
}

/** Added to what the forward scan stores, when that is the data character in the A-register. */
const TOOK_DATA = 0x100;

function takeData(cpu: Editing): number {
  const a = cpu.aRegister;
  const character = a & (cpu.unitsPosition ? DIGIT : DATA);
  cpu.unitsPosition = false;
  cpu.aFieldEnded = (a & WORD_MARK) !== 0;
  cpu.editBody = !cpu.aFieldEnded;
  return character | TOOK_DATA;
}

/** What the forward scan stores for a character of the control word. */
function edited(cpu: Editing, control: Control): number {
  switch (control) {
    case Control.Blank:
      return cpu.aFieldEnded ? BLANK : takeData(cpu);
    case Control.Zero: {
      const mark = cpu.zeroSuppress ? 0 : WORD_MARK;
      cpu.zeroSuppress = true;
      return mark | (cpu.aFieldEnded ? BLANK : takeData(cpu));
    }
    case Control.Asterisk:
      if (!cpu.editBody || cpu.floatingDollar || !cpu.expandedEdit) return control;
      cpu.asteriskFill = true;
      return takeData(cpu);
    case Control.Dollar:
      if (!cpu.editBody || cpu.asteriskFill || !cpu.expandedEdit) return control;
      cpu.floatingDollar = true;
      return takeData(cpu);
    case Control.C:
    case Control.R:
    case Control.Hyphen:
      // Sign control to the left of the body is part of expanded print edit.
      return cpu.minus || cpu.editBody || (cpu.aFieldEnded && !cpu.expandedEdit) ? control : BLANK;
    case Control.Comma:
      return cpu.editBody ? control : BLANK;
    case Control.Ampersand:
      return BLANK;
    default:
      return control;
  }
}

function filler(cpu: Editing): number {
  return cpu.asteriskFill ? Control.Asterisk : BLANK;
}

/** What the reverse scan stores for a character. */
function suppressed(cpu: Editing, character: number): number {
  const kind: Scanned = SCANNED[character];
  if (kind === Scanned.Significant) cpu.zeroSuppress = false;
  else if (kind === Scanned.Blank) return filler(cpu);
  else if (kind === Scanned.ZeroOrComma && cpu.zeroSuppress && !cpu.decimalControl) return filler(cpu);
  else if (kind === Scanned.Period && cpu.zeroSuppress && cpu.expandedEdit) cpu.decimalControl = true;
  else if (kind === Scanned.Other) cpu.zeroSuppress = true;
  return character & DATA;
}

function allZeros(cpu: Editing): boolean {
  return cpu.decimalControl && cpu.zeroSuppress;
}

/** The third scan, as far as a decimal point or else a blank. Returns whether this position was its last. */
function finishing(cpu: Editing, character: Control): { stored: number; last: boolean } {
  if (!allZeros(cpu)) {
    return character === Control.Blank
      ? { stored: Control.Dollar, last: true }
      : { stored: character, last: false };
  }
  const last = character === Control.Period;
  return { stored: last || character === ZERO ? filler(cpu) : character, last };
}

function forwardCycle(cpu: Processor): void {
  const control = cpu.bCycle();
  const result = edited(cpu, control & DATA);
  cpu.store(result & ~TOOK_DATA);
  if (!(control & WORD_MARK)) cpu.step = result & TOOK_DATA && !cpu.aFieldEnded ? 'fetch' : 'edit';
  else if (cpu.zeroSuppress) beginReverseScan(cpu);
  else cpu.finish();
}

function reverseCycle(cpu: Processor): void {
  const character = cpu.bCycle(+1);
  cpu.store(suppressed(cpu, character));
  if (!(character & WORD_MARK)) return;
  if (!cpu.floatingDollar && !allZeros(cpu)) return cpu.finish();
  cpu.bAddress = cpu.star;
  cpu.step = 'finish';
}

export const edit: Execution = {
  cycle(cpu) {
    switch (cpu.step) {
      case 'start':
      case 'fetch':
        cpu.aCycle();
        if (cpu.step === 'start') cpu.minus = isMinus(cpu.aRegister);
        cpu.step = 'edit';
        return;
      case 'edit':
        return forwardCycle(cpu);
      case 'suppress':
        return reverseCycle(cpu);
      default: {
        const { stored, last } = finishing(cpu, cpu.bCycle(0));
        cpu.store(stored);
        if (last) cpu.finish();
        else cpu.bAddress = cpu.stepped(-1);
      }
    }
  },
};

/** Whether a floating dollar sign is sure of a place: if not in the control word, then below it. */
function blankBelow(address: number): boolean {
  let at = address;
  while (at >= 0 && storage[at] !== BLANK) at--;
  return at >= 0;
}

export function editWhole(a: number, b: number): number {
  const length = fieldLength(b);
  const aLength = fieldLength(a);
  if (length === 0 || aLength === 0 || b === work.core - 1 || overlap(a, aLength, b, length)) return DECLINED;
  if (!blankBelow(b - length)) return DECLINED;
  work.unitsPosition = true;
  work.aFieldEnded = work.editBody = work.zeroSuppress = false;
  work.asteriskFill = work.floatingDollar = work.decimalControl = false;
  work.aRegister = storage[a];
  work.minus = isMinus(storage[a]);

  const highOrder = b - length + 1;
  let next = a - 1;
  for (let at = b; at >= highOrder; at--) {
    const result = edited(work, storage[at] & DATA);
    storage[at] = result;
    if (result & TOOK_DATA && !work.aFieldEnded && at > highOrder) work.aRegister = storage[next--];
  }
  work.aAddress = next;
  work.bAddress = b - length;
  return a - next + length + (work.zeroSuppress ? rescanWhole(highOrder) : 0);
}

function rescanWhole(highOrder: number): number {
  let end = highOrder;
  for (let character = 0; !(character & WORD_MARK); end++) {
    character = storage[end];
    storage[end] = suppressed(work, character);
  }
  let at = end;
  for (let done = !work.floatingDollar && !allZeros(work); !done;) {
    const { stored, last } = finishing(work, storage[--at]);
    storage[at] = stored;
    done = last;
  }
  work.bAddress = at;
  return end - highOrder + (end - at);
}
