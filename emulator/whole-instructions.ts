// Run mode's inner loop: the I-phase from the cache, then the operation's whole form.
import { HUNDREDS, TENS, UNITS, indexed } from './address-register.js';
import { INDEX_REGISTERS } from './address.js';
import { CHARACTER, DIGIT, WORD_MARK, ZONE } from './bcd.js';
import { A_ADDRESSES, B_ADDRESSES, FORMS, Form, KEYS, decode, prepareCache, usable } from './decoded.js';
import { addWhole } from './e-phase/add.js';
import { modifyAddressWhole, storeAddressWhole } from './e-phase/addresses.js';
import { testCharacter, testIndicator } from './e-phase/branch.js';
import { compareWhole } from './e-phase/compare.js';
import { divideWhole } from './e-phase/divide.js';
import { editWhole } from './e-phase/edit.js';
import { loadWhole, moveBitsWhole, moveRecordWhole, moveWhole } from './e-phase/move.js';
import { multiplyWhole } from './e-phase/multiply.js';
import { suppressZerosWhole } from './e-phase/suppress-zeros.js';
import { clearStorageWhole, markWhole } from './e-phase/word-marks.js';
import { zeroAndAddWhole } from './e-phase/zero-and-add.js';
import { DECLINED } from './execution.js';
import { followBranch } from './i-phase.js';
import { Op } from './op-codes.js';
import type { Processor } from './processor.js';
import { copyIn, copyOut, quads, storage, work } from './workspace.js';

/** All in cycles from now. */
export interface Stretch {
  /** No instruction begins after this. */
  readonly length: number;
  /** No multiply or divide ends after this. */
  readonly room: number;
  /** The loop returns at its first branch after this, which keeps the stepper's instruction a short one. */
  readonly pause: number;
  /** It also returns before an instruction that may lead to one of these. */
  readonly breakpoints: Uint8Array | undefined;
}

/** An instruction of 8 characters, and the word mark after it. */
const LOOK_AHEAD = 9;
const [, X1, X2] = INDEX_REGISTERS;

function indexValue(tag: number): number {
  const at = X1 + (X2 - X1) * (tag - 1);
  return (HUNDREDS[storage[at]] + TENS[storage[at + 1]] + UNITS[storage[at + 2]]) | 0;
}

/** With no A-cycle, the A-register keeps the instruction's last character. */
function leave(a: number, b: number, form: number): void {
  work.aAddress = a;
  work.bAddress = b;
  work.aRegister = form >>> Form.DCharacterAt;
}

function mustReturn(stretch: Stretch, cycles: number, op: Op, next: number, a: number): boolean {
  const { length, pause, breakpoints } = stretch;
  if (cycles >= length) return true;
  const branches =
    op === Op.Branch || op === Op.BranchIfMarkOrZone || op === Op.BranchIfBitEqual || op === Op.ClearStorage;
  if (branches && cycles >= pause) return true;
  return breakpoints !== undefined && (breakpoints[next] !== 0 || (branches && breakpoints[a] !== 0));
}

/** Does whole instructions, on a machine with every feature, up to one that it leaves to the stepper. */
export function runWhole(cpu: Processor, stretch: Stretch): void {
  const core = cpu.core | 0;
  const carefreeUntil = (stretch.breakpoints ? 0 : Math.min(stretch.length, stretch.pause)) | 0;
  prepareCache(core);
  followBranch(cpu);
  copyIn(cpu);
  let i = cpu.iAddress | 0;
  let cycles = 0;
  let instructions = 0;

  while (i <= core - LOOK_AHEAD) {
    const key = quads.getFloat64(i, true);
    if (key !== KEYS[i]) {
      decode(i);
      KEYS[i] = key;
    }
    let form = FORMS[i];
    let a = A_ADDRESSES[i];
    let b = B_ADDRESSES[i];
    const op: Op = form & CHARACTER;
    const length = (form >> Form.LengthAt) & 0xf;
    let next = (i + length) | 0;

    if (form & Form.Varies) {
      if (form & Form.KeepsB) b = (op === Op.StoreA ? work.aAddress : work.bAddress) | 0;
      if (length === 1) {
        a = work.aAddress | 0;
        form = (form & 0xffffff) | (work.aRegister << Form.DCharacterAt);
      } else if (length === 8 && !(storage[next] & WORD_MARK)) break;
      if (form & (3 << Form.ATagAt)) a = indexed(a, indexValue((form >> Form.ATagAt) & 3)) | 0;
      if (form & (3 << Form.BTagAt)) b = indexed(b, indexValue((form >> Form.BTagAt) & 3)) | 0;
      if (form & Form.CopiesA) b = a;
      if (!usable(form, a, b, core)) break;
    }
    if (cycles >= carefreeUntil && mustReturn(stretch, cycles, op, next, a)) break;

    let eCycles = DECLINED;
    switch (op) {
      case Op.Branch:
      case Op.BranchIfMarkOrZone:
      case Op.BranchIfBitEqual: {
        const d = form >>> Form.DCharacterAt;
        const testsStorage = form & Form.UsesB;
        const taken =
          (testsStorage
            ? testCharacter(op, storage[b], d)
            : length === 4
              ? 1
              : testIndicator(work, d & CHARACTER)) | 0;
        if (taken === DECLINED) break;
        eCycles = testsStorage ? 1 : 0;
        leave(a, taken ? next : b - eCycles, form);
        if (taken) next = a;
        break;
      }
      case Op.NoOperation:
        eCycles = 0;
        leave(a, b, form);
        break;
      case Op.ClearStorage:
        eCycles = clearStorageWhole(b) | 0;
        leave(a, length === 7 ? next : work.bAddress, form);
        if (length === 7) next = a;
        break;
      case Op.StoreA:
      case Op.StoreB:
        eCycles = storeAddressWhole(a, b, op === Op.StoreA) | 0;
        break;
      case Op.Move:
        if (length < 8) eCycles = moveWhole(a, b) | 0;
        break;
      case Op.Load:
        eCycles = loadWhole(a, b) | 0;
        break;
      case Op.MoveNumerical:
      case Op.MoveZone:
        eCycles = moveBitsWhole(a, b, op === Op.MoveZone ? ZONE : DIGIT) | 0;
        break;
      case Op.MoveRecord:
        eCycles = moveRecordWhole(a, b) | 0;
        break;
      case Op.SetWordMark:
      case Op.ClearWordMark:
        eCycles = markWhole(a, b, op === Op.SetWordMark ? WORD_MARK : 0) | 0;
        break;
      case Op.Compare:
        eCycles = compareWhole(a, b, length === 1) | 0;
        break;
      case Op.Add:
      case Op.Subtract:
        eCycles = addWhole(a, b, op === Op.Subtract) | 0;
        break;
      case Op.ZeroAndAdd:
      case Op.ZeroAndSubtract:
        eCycles = zeroAndAddWhole(a, b, op === Op.ZeroAndSubtract) | 0;
        break;
      case Op.ModifyAddress:
        eCycles = modifyAddressWhole(a, b) | 0;
        break;
      case Op.Multiply:
        eCycles = multiplyWhole(a, b, stretch.room - cycles) | 0;
        break;
      case Op.Divide:
        eCycles = divideWhole(a, b, stretch.room - cycles) | 0;
        break;
      case Op.SuppressZeros:
        eCycles = suppressZerosWhole(a, b) | 0;
        break;
      case Op.Edit:
        eCycles = editWhole(a, b) | 0;
        break;
    }
    if (eCycles < 0) break;
    cycles = (cycles + ((form >> Form.ICyclesAt) & 0xf) + eCycles) | 0;
    instructions = (instructions + 1) | 0;
    i = next;
  }

  copyOut(cpu);
  cpu.iAddress = i;
  cpu.cycles += cycles;
  cpu.instructions += instructions;
}
