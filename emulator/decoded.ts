// Run mode's cache of decoded instructions. An entry holds while the eight characters that it was made from are
// still in storage, which one comparison tells. So no store, from a program, a unit or the console, need know of it.
import { HUNDREDS, NO_HUNDREDS, NO_TENS, NO_UNITS, TENS, UNITS } from './address-register.js';
import { ADDRESS_SPACE, indexTag } from './address.js';
import { CHARACTER, WORD_MARK } from './bcd.js';
import { endsPhase } from './i-phase.js';
import { Op, loadsOnlyA } from './op-codes.js';
import { operationFor } from './operations.js';
import { storage, work } from './workspace.js';

/** The eight characters of each entry, as the bits of one number. */
export const KEYS = new Float64Array(ADDRESS_SPACE);
/** Each entry: the form, the A-address and the B-address. Indexing is yet to be added to them. */
export const FORMS = new Int32Array(ADDRESS_SPACE);
export const A_ADDRESSES = new Int32Array(ADDRESS_SPACE);
export const B_ADDRESSES = new Int32Array(ADDRESS_SPACE);

/** A form has the op code in its low six bits; `Op.None` leaves the instruction to the stepper. */
export enum Form {
  /** Where its other fields begin: 4 bits, 4 bits, 2 bits, 2 bits, and the top 8. */
  LengthAt = 6,
  ICyclesAt = 10,
  ATagAt = 14,
  BTagAt = 16,
  DCharacterAt = 24,

  /** The address must be in core, and above 000. */
  UsesA = 0x40000,
  UsesB = 0x80000,
  /** The B-address is not in the instruction: it is what the last one left, or else a copy of the A-address. */
  KeepsB = 0x100000,
  CopiesA = 0x200000,
  /** Something about the instruction is known only when it runs. */
  Varies = 0x400000,
}

const INDEX_CYCLES = 3;
const LONGEST = 8;

/** The lengths that each op code may have here, as bits. */
const LENGTHS = Uint16Array.from(
  { length: 64 },
  (_, opCode) =>
    (operationFor(opCode)?.lengths ?? []).reduce((bits, length) => bits | (1 << length), 0) & 0b110110010,
);

function addressesUsed(op: Op, length: number): number {
  if (op === Op.NoOperation) return 0;
  if (op === Op.ClearStorage && length < 7) return Form.UsesB;
  const branchesOnly = op === Op.Branch && (length === 4 || length === 5);
  return branchesOnly || op === Op.StoreA || op === Op.StoreB ? Form.UsesA : Form.UsesA | Form.UsesB;
}

export function usable(form: number, a: number, b: number, core: number): boolean {
  return (!(form & Form.UsesA) || (a > 0 && a < core)) && (!(form & Form.UsesB) || (b > 0 && b < core));
}

function addressAt(at: number): number {
  return HUNDREDS[storage[at]] + TENS[storage[at + 1]] + UNITS[storage[at + 2]];
}

/** Fills the entry for the instruction at `i`. Whether a word mark follows one of 8 characters is left to vary. */
export function decode(i: number): void {
  const op: Op = storage[i] & CHARACTER;
  let length = 1;
  while (length < LONGEST && !endsPhase(op, length, storage[i + length])) length++;
  const a = addressAt(i + 1);
  let b = length < 7 ? a : addressAt(i + 4);
  if (length === 5) b = HUNDREDS[storage[i + 4]] | NO_TENS | NO_UNITS;
  const aTag = length >= 4 ? indexTag(storage[i + 2]) : 0;
  const bTag = length >= 7 ? indexTag(storage[i + 5]) : 0;

  let form = op | addressesUsed(op, length);
  form |= (length << Form.LengthAt) | (storage[i + length - 1] << Form.DCharacterAt);
  form |= (length + 1 + INDEX_CYCLES * (+(aTag > 0) + +(bTag > 0))) << Form.ICyclesAt;
  form |= (aTag << Form.ATagAt) | (bTag << Form.BTagAt);
  if (length === 1 || length === 4) form |= length === 1 || loadsOnlyA(op) ? Form.KeepsB : Form.CopiesA;
  if (form & Form.KeepsB || aTag > 0 || bTag > 0 || length === LONGEST) form |= Form.Varies;

  const wellFormed = storage[i] & WORD_MARK && LENGTHS[op] & (1 << length);
  const mayNameUnit = aTag > 0 && a & NO_HUNDREDS;
  const whole = wellFormed && !mayNameUnit && (form & Form.Varies || usable(form, a, b, work.core));
  FORMS[i] = whole ? form : Op.None;
  A_ADDRESSES[i] = a;
  B_ADDRESSES[i] = b;
}

let decodedFor = 0;

/** All processors share the cache, as an entry depends only on its characters and the size of core. */
export function prepareCache(core: number): void {
  if (core === decodedFor) return;
  KEYS.fill(NaN);
  decodedFor = core;
}
