// Decimal addition of four positions at once, a digit to each byte of a 32-bit number.
import { DIGIT } from '../bcd.js';
import { IN_EACH } from './fields.js';

export const NINES = 9 * IN_EACH;
/** Added to each byte, so that a sum of ten or more carries into the next. */
const BIAS = (246 * IN_EACH) | 0;

/** 1 in each byte that holds at least `bound`; no byte holds over 15. */
function atLeast(bytes: number, bound: number): number {
  return ((bytes + (16 - bound) * IN_EACH) >> 4) & IN_EACH;
}

/** What the adder makes of each character: a zero is coded as ten, and the codes above that lose their 8. */
export function quadValues(characters: number): number {
  const digits = characters & (DIGIT * IN_EACH);
  return (digits - Math.imul(atLeast(digits, 10), 10) + (atLeast(digits, 11) << 1)) | 0;
}

/** A byte that carried holds its digit. One that did not still has the bias, and so its top bit. */
export function quadSum(a: number, b: number, carry: number): number {
  return (a + b + carry + BIAS) | 0;
}

export function quadCarry(sum: number): number {
  return ~sum >>> 31;
}

export function quadDigits(sum: number): number {
  const values = (sum - Math.imul((sum >> 7) & IN_EACH, 246)) | 0;
  return values | Math.imul(atLeast(values, 1) ^ IN_EACH, 10);
}
