// Compare: from the units up to the first word mark, so the highest difference is the one that stands.
// An A-field that is shorter than the B-field is lower. A chained compare goes on from the last result.
import { DATA, RANK, WORD_MARK } from '../bcd.js';
import { DECLINED, type Execution } from '../execution.js';
import type { Processor } from '../processor.js';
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

export function compareWhole(
  cpu: Processor,
  storage: Uint8Array,
  a: number,
  b: number,
  chained: boolean,
): number {
  const most = a < b ? a : b;
  let aDiffering = 0;
  let bDiffering = 0;
  for (let place = 0; place < most; place++) {
    const aCharacter = storage[a - place];
    const bCharacter = storage[b - place];
    if ((aCharacter ^ bCharacter) & DATA) {
      aDiffering = aCharacter;
      bDiffering = bCharacter;
    }
    if ((aCharacter | bCharacter) & WORD_MARK) {
      if (!(bCharacter & WORD_MARK)) cpu.comparison = 'high';
      else if (aDiffering !== bDiffering)
        cpu.comparison = RANK[bDiffering] > RANK[aDiffering] ? 'high' : 'low';
      else if (!chained) cpu.comparison = 'equal';
      return afterPairs(cpu, a, b, place + 1, aCharacter);
    }
  }
  return DECLINED;
}
