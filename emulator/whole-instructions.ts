// Run mode's inner loop: the I-phase at one go, then the operation's whole form.
// Each instruction is decoded afresh. That costs about what checking a cache would, and programs may change themselves.
import { HUNDREDS, NO_HUNDREDS, NO_TENS, NO_UNITS, TENS, UNITS, indexed } from './address-register.js';
import { INDEX_REGISTERS, indexTag } from './address.js';
import { BLANK, CHARACTER, DIGIT, WORD_MARK, ZONE } from './bcd.js';
import { addWhole } from './e-phase/add.js';
import { modifyAddressWhole, storeAddressWhole } from './e-phase/addresses.js';
import { bitEqual, characterEqual, markOrZone, processorIndicator } from './e-phase/branch.js';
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
import { Op, loadsOnlyA } from './op-codes.js';
import { operationFor } from './operations.js';
import type { Processor } from './processor.js';

/** An instruction of 8 characters, and the word mark after it. */
const LOOK_AHEAD = 9;
const INDEX_CYCLES = 3;
/** In a form, beside a bit for each length: the operation does not step both addresses as fields. */
const FEWER_FIELDS = 1;
const WITH_FEWER_FIELDS = [
  Op.Branch,
  Op.BranchIfMarkOrZone,
  Op.BranchIfBitEqual,
  Op.NoOperation,
  Op.ClearStorage,
  Op.StoreA,
  Op.StoreB,
];

/** The form of each byte of storage as an op code: 0 if it is none, or has no word mark. */
const FORMS = Uint16Array.from({ length: 256 }, (_, byte) => {
  const lengths = (byte & WORD_MARK ? operationFor(byte)?.lengths : undefined) ?? [];
  const fields = WITH_FEWER_FIELDS.includes(byte & CHARACTER) ? FEWER_FIELDS : 0;
  return lengths.reduce((form, length) => form | (1 << length), fields);
});

function indexValue(storage: Uint8Array, tens: number): number {
  const register = INDEX_REGISTERS[indexTag(tens)];
  return HUNDREDS[storage[register]] + TENS[storage[register + 1]] + UNITS[storage[register + 2]];
}

/**
 * Does whole instructions, on a machine with every feature. It begins none after `stretch` cycles, and no
 * multiply or divide that would end after `room`. It returns early soon after `pause` cycles, and before an
 * instruction that it leaves to the stepper or that may lead to a breakpoint.
 */
export function runWhole(
  cpu: Processor,
  stretch: number,
  pause: number,
  room: number,
  breakpoints?: Uint8Array,
): void {
  const { storage } = cpu;
  const core = storage.length;
  followBranch(cpu);
  let i = cpu.iAddress;
  let cycles = 0;
  let instructions = 0;

  while (cycles < stretch && i + LOOK_AHEAD <= core) {
    const form = FORMS[storage[i]];
    const op: Op = storage[i] & CHARACTER;
    let a = cpu.aAddress;
    let b = op === Op.StoreA ? a : cpu.bAddress;
    let d = cpu.aRegister;
    let length = 1;
    let indexing = 0;

    const first = storage[i + 1];
    if (!(first & WORD_MARK)) {
      const aTens = storage[i + 2];
      d = storage[i + 3];
      if ((aTens | d) & WORD_MARK) break;
      a = HUNDREDS[first] + TENS[aTens] + UNITS[d];
      if (aTens & ZONE) {
        if (a & NO_HUNDREDS) break;
        a = indexed(a, indexValue(storage, aTens));
        indexing = INDEX_CYCLES;
      }
      const fourth = storage[i + 4];
      if (fourth & WORD_MARK || (op === Op.Branch && (fourth & CHARACTER) === BLANK)) {
        length = 4;
        if (!loadsOnlyA(op)) b = a;
      } else {
        const bTens = storage[i + 5];
        if (bTens & WORD_MARK) {
          length = 5;
          d = fourth;
          b = HUNDREDS[fourth] | NO_TENS | NO_UNITS;
        } else {
          d = storage[i + 6];
          if (d & WORD_MARK) break;
          b = HUNDREDS[fourth] + TENS[bTens] + UNITS[d];
          if (bTens & ZONE) {
            b = indexed(b, indexValue(storage, bTens));
            indexing += INDEX_CYCLES;
          }
          length = 7;
          if (!(storage[i + 7] & WORD_MARK) && op !== Op.SetWordMark && op !== Op.ClearStorage) {
            if (!(storage[i + 8] & WORD_MARK)) break;
            length = 8;
            d = storage[i + 7];
          }
        }
      }
    }

    const next = i + length;
    if (!(form & (1 << length))) break;
    // Pausing only before these keeps the stepper's instruction a short one; every loop has a branch.
    if (form & FEWER_FIELDS ? cycles >= pause : a >= core || b >= core || a === 0 || b === 0) break;
    if (breakpoints !== undefined && (breakpoints[next] !== 0 || (a < core && breakpoints[a] !== 0))) break;

    let eCycles = DECLINED;
    let taken = false;
    switch (op) {
      case Op.Branch:
      case Op.BranchIfMarkOrZone:
      case Op.BranchIfBitEqual:
        if (a >= core) break;
        if (op === Op.Branch && (length === 4 || length === 5)) {
          const on = length === 4 || processorIndicator(cpu, d & CHARACTER);
          if (on === undefined) break;
          taken = on;
          eCycles = 0;
        } else {
          if (b >= core || b === 0) break;
          const character = storage[b--];
          if (op === Op.Branch) taken = characterEqual(character, d);
          else taken = op === Op.BranchIfMarkOrZone ? markOrZone(character, d) : bitEqual(character, d);
          eCycles = 1;
        }
        cpu.aAddress = a;
        cpu.bAddress = b;
        cpu.aRegister = d;
        break;
      case Op.NoOperation:
        eCycles = 0;
        cpu.aAddress = a;
        cpu.bAddress = b;
        cpu.aRegister = d;
        break;
      case Op.ClearStorage:
        taken = length === 7;
        if (b >= core || (taken && a >= core)) break;
        eCycles = clearStorageWhole(cpu, storage, b);
        cpu.aAddress = a;
        cpu.aRegister = d;
        break;
      case Op.StoreA:
      case Op.StoreB:
        if (a < core) eCycles = storeAddressWhole(cpu, storage, a, b, op === Op.StoreA);
        break;
      case Op.Move:
        if (length < 8) eCycles = moveWhole(cpu, storage, a, b);
        break;
      case Op.Load:
        eCycles = loadWhole(cpu, storage, a, b);
        break;
      case Op.MoveNumerical:
      case Op.MoveZone:
        eCycles = moveBitsWhole(cpu, storage, a, b, op === Op.MoveZone ? ZONE : DIGIT);
        break;
      case Op.MoveRecord:
        eCycles = moveRecordWhole(cpu, storage, a, b);
        break;
      case Op.SetWordMark:
      case Op.ClearWordMark:
        eCycles = markWhole(cpu, storage, a, b, op === Op.SetWordMark ? WORD_MARK : 0);
        break;
      case Op.Compare:
        eCycles = compareWhole(cpu, storage, a, b, length === 1);
        break;
      case Op.Add:
      case Op.Subtract:
        eCycles = addWhole(cpu, storage, a, b, op === Op.Subtract);
        break;
      case Op.ZeroAndAdd:
      case Op.ZeroAndSubtract:
        eCycles = zeroAndAddWhole(cpu, storage, a, b, op === Op.ZeroAndSubtract);
        break;
      case Op.ModifyAddress:
        eCycles = modifyAddressWhole(cpu, storage, a, b);
        break;
      case Op.Multiply:
        eCycles = multiplyWhole(cpu, storage, a, b, room - cycles);
        break;
      case Op.Divide:
        eCycles = divideWhole(cpu, storage, a, b, room - cycles);
        break;
      case Op.SuppressZeros:
        eCycles = suppressZerosWhole(cpu, storage, a, b);
        break;
      case Op.Edit:
        eCycles = editWhole(cpu, storage, a, b);
        break;
    }
    if (eCycles === DECLINED) break;

    cycles += length + 1 + indexing + eCycles;
    instructions++;
    if (taken) cpu.bAddress = next;
    i = taken ? a : next;
  }

  cpu.iAddress = i;
  cpu.cycles += cycles;
  cpu.instructions += instructions;
}
