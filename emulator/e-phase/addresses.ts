// Store A-Address Register, Store B-Address Register and Modify Address.
import { NO_HUNDREDS, NO_TENS, NO_UNITS, VALUE } from '../address-register.js';
import { encodeAddress } from '../address.js';
import { A_BIT, BLANK, WORD_MARK, ZONE } from '../bcd.js';
import { DECLINED, type Execution } from '../execution.js';
import type { Processor } from '../processor.js';
import type { Latches } from '../registers.js';
import { storage, work } from '../workspace.js';
import { UNITS_DIGIT, VALUE_OF } from './fields.js';
import { afterPairs } from './pairs.js';

const NO_DIGIT = [NO_HUNDREDS, NO_TENS, NO_UNITS];

function storeCycle(cpu: Processor): void {
  const place = 2 - cpu.tally++;
  cpu.aCycle();
  cpu.storeKeepingMark(cpu.bAddress & NO_DIGIT[place] ? BLANK : encodeAddress(cpu.bAddress & VALUE)[place]);
  if (place === 0) cpu.finish();
}

export const storeB: Execution = { cycle: storeCycle };

/** Its I-Op cycle has copied the A-address to the B-address, and it takes one cycle more. */
export const storeA: Execution = {
  cycle(cpu) {
    if (cpu.step !== 'start') return storeCycle(cpu);
    cpu.aCycle(0);
    cpu.step = 'store';
  },
};

export function storeAddressWhole(a: number, b: number, fromA: boolean): number {
  if (a < 3 || b > VALUE) return DECLINED;
  const hundreds = (b / 100) | 0;
  const thousands = (hundreds / 10) | 0;
  const rest = b - hundreds * 100;
  const highOrder = storage[a - 2];
  storage[a] = (storage[a] & WORD_MARK) | UNITS_DIGIT[rest] | ((thousands >> 2) << 4);
  storage[a - 1] = (storage[a - 1] & WORD_MARK) | UNITS_DIGIT[(rest / 10) | 0];
  storage[a - 2] = (highOrder & WORD_MARK) | UNITS_DIGIT[hundreds - thousands * 10] | ((thousands & 3) << 4);
  work.aRegister = highOrder;
  work.aAddress = a - 3;
  work.bAddress = b;
  return fromA ? 4 : 3;
}

/** Adds one place of two addresses (0 is the units), by way of the carry latch. The tens keep their tag. */
function addPlace(cpu: Latches, a: number, b: number, place: number): number {
  const sum = VALUE_OF[a] + VALUE_OF[b] + cpu.carry;
  cpu.carry = +(sum >= 10);
  let zones = (b & ZONE) + (place === 1 ? 0 : a & ZONE);
  if (place === 2) {
    zones += cpu.carry * A_BIT;
    cpu.carry = +(zones > ZONE);
  }
  return (b & WORD_MARK) | (zones & ZONE) | UNITS_DIGIT[sum];
}

function plus4000(units: number): number {
  return (units & ~ZONE) | ((units + A_BIT) & ZONE);
}

/** Three pairs of cycles add; two more go back to the units, whose zone takes a carry out of the thousands. */
export const modifyAddress: Execution = {
  cycle(cpu) {
    const cycle = cpu.tally++;
    if (cycle < 6 && cycle % 2 === 0) cpu.aCycle();
    else if (cycle < 6) cpu.store(addPlace(cpu, cpu.aRegister, cpu.bCycle(), cycle >> 1));
    else cpu.read(cpu.star + 1, 'B');
    if (cycle < 7) return;
    if (cpu.carry) {
      cpu.store(plus4000(cpu.bRegister));
      cpu.bAddress = cpu.stepped(-1);
    }
    cpu.finish();
  },
};

export function modifyAddressWhole(a: number, b: number): number {
  if (a < 3 || b < 3) return DECLINED;
  let addend = 0;
  work.carry = 0;
  for (let place = 0; place < 3; place++) {
    addend = storage[a - place];
    storage[b - place] = addPlace(work, addend, storage[b - place], place);
  }
  afterPairs(a, b, 3, addend);
  if (work.carry) {
    storage[b] = plus4000(storage[b]);
    work.bAddress = b - 1;
  }
  return 8;
}
