// What the operations share: signs, the adder's tables, and fields as the whole forms measure them.
import { B_BIT, DIGIT, DIGIT_VALUE, WORD_MARK, ZONE, digitCode } from '../bcd.js';

export const PLUS = ZONE;
export const MINUS = B_BIT;

export function isMinus(character: number): boolean {
  return (character & ZONE) === MINUS;
}

/** The value of each byte of storage to the adder. */
export const VALUE_OF: Readonly<Uint8Array> = Uint8Array.from(
  { length: 256 },
  (_, byte) => DIGIT_VALUE[byte & DIGIT],
);

/** The character for the units digit of each number below 100. */
export const UNITS_DIGIT: Readonly<Uint8Array> = Uint8Array.from({ length: 100 }, (_, sum) =>
  digitCode(sum % 10),
);

/** The positions from `address` down to a word mark, or 0 if stepping past that mark would wrap around. */
export function fieldLength(storage: Uint8Array, address: number): number {
  let at = address;
  while (at > 0 && !(storage[at] & WORD_MARK)) at--;
  return at > 0 ? address - at + 1 : 0;
}

/** The same for two fields taken together, up to the first word mark in either. */
export function shorterLength(storage: Uint8Array, a: number, b: number): number {
  const most = a < b ? a : b;
  for (let length = 0; length < most; length++) {
    if ((storage[a - length] | storage[b - length]) & WORD_MARK) return length + 1;
  }
  return 0;
}

/** Whether two fields, each given by its units position and its length, have a position in common. */
export function overlap(a: number, aLength: number, b: number, bLength: number): boolean {
  return a > b - bLength && b > a - aLength;
}

const DIGITS_AT_ONCE = 9;
const AT_ONCE = 10n ** BigInt(DIGITS_AT_ONCE);

/** The digits of a field as a number, without its sign. */
export function fieldValue(storage: Uint8Array, units: number, length: number): bigint {
  let value = 0n;
  let part = 0;
  for (let place = length - 1; place >= 0; place--) {
    part = part * 10 + VALUE_OF[storage[units - place]];
    if (place % DIGITS_AT_ONCE === 0) {
      value = value * AT_ONCE + BigInt(part);
      part = 0;
    }
  }
  return value;
}

/** Fills a field with the digits of a number, under the word marks that are there. */
export function storeValue(storage: Uint8Array, units: number, length: number, value: bigint): void {
  const digits = value.toString();
  for (let place = 0; place < length; place++) {
    const digit = place < digits.length ? digits.charCodeAt(digits.length - 1 - place) & DIGIT : 0;
    storage[units - place] = (storage[units - place] & WORD_MARK) | UNITS_DIGIT[digit];
  }
}
