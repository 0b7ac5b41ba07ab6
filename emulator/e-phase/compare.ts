// Compare: from the units up to the first word mark, so the highest difference is the one that stands.
// An A-field that is shorter than the B-field is lower. A chained compare goes on from the last result.
import { DATA, RANK, WORD_MARK } from '../bcd.js';
import { DECLINED, type Execution } from '../execution.js';
import { quads, storage, work } from '../workspace.js';
import { IN_EACH, shorterLength } from './fields.js';
import { afterPairs, pairs } from './pairs.js';

export const compare: Execution = {
  begin(cpu) {
    if (cpu.instructionLength > 1) cpu.comparison = 'equal';
  },
  ...pairs((cpu, a, b) => {
    if ((a ^ b) & DATA) cpu.comparison = RANK[b] > RANK[a] ? 'high' : 'low';
    if (a & ~b & WORD_MARK) cpu.comparison = 'high';
    return ((a | b) & WORD_MARK) !== 0;
  }),
};

export function compareWhole(a: number, b: number, chained: boolean): number {
  const length = shorterLength(a, b);
  if (length === 0) return DECLINED;
  let place = length - 1;
  const aHighOrder = storage[a - place];
  if (!(storage[b - place] & WORD_MARK)) work.comparison = 'high';
  else {
    while (place >= 4 && !((quads.getInt32(a - place) ^ quads.getInt32(b - place)) & (DATA * IN_EACH)))
      place -= 4;
    while (place >= 0 && !((storage[a - place] ^ storage[b - place]) & DATA)) place--;
    if (place >= 0) work.comparison = RANK[storage[b - place]] > RANK[storage[a - place]] ? 'high' : 'low';
    else if (!chained) work.comparison = 'equal';
  }
  return afterPairs(a, b, length, aHighOrder);
}
