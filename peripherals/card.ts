import { A_BIT, B_BIT, CHARACTER, DIGIT, SHIFT, ZERO, ZONE } from '../emulator/bcd.js';
import { InputError, nameCharacter } from '../emulator/diagnostic.js';
import { ENCODINGS, type Encoding } from '../emulator/encodings.js';

/**
 * Eighty columns of holes, one UTF-16 code unit each. Being a string, a card cannot change, so decks and
 * snapshots share cards freely. Make and read cards with the functions here.
 */
export type Card = string & { readonly holes: unique symbol };

export const COLUMNS = 80;

/** The rows from the top edge down. Row 12 is bit 11 of a column and row 9 is bit 0. */
export const ROWS: readonly number[] = [12, 11, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
/** No real hole: it carries the `ascii` encoding's shift from a card to storage and back. */
const SHIFT_HOLE = 1 << 12;

export function rowBit(row: number): number {
  return 1 << (11 - ROWS.indexOf(row));
}

function hollerith(character: number): number {
  const digit = character & DIGIT;
  const zone = character & ZONE;
  const shift = character & SHIFT ? SHIFT_HOLE : 0;
  // Row 0 is both the digit zero and the A zone, so the two characters with an A bit and no 1-9 are special.
  if ((character & CHARACTER) === A_BIT) return shift | rowBit(8) | rowBit(2);
  const zoneHole = zone === 0 ? 0 : rowBit(zone === A_BIT ? 0 : zone === B_BIT ? 11 : 12);
  if (digit === ZERO && zone !== A_BIT) return shift | zoneHole | rowBit(0);
  return shift | zoneHole | (digit === 0 ? 0 : digit <= 9 ? rowBit(digit) : rowBit(8) | rowBit(digit - 8));
}

/** The holes for each byte of storage. */
export const HOLES: Readonly<Uint16Array> = Uint16Array.from({ length: 256 }, (_, byte) => hollerith(byte));

/** The character for each column of holes, or -1 where the 1402's validity check fails. */
export const CHARACTERS: Readonly<Int16Array> = ((): Int16Array => {
  const table = new Int16Array(2 * SHIFT_HOLE).fill(-1);
  for (let code = 0; code <= CHARACTER; code++) {
    table[HOLES[code]] = code;
    table[HOLES[code | SHIFT]] = code | SHIFT;
  }
  return table;
})();

/** `holes` has 80 entries. */
export function cardFromHoles(holes: readonly number[]): Card {
  return String.fromCharCode.apply(null, holes as number[]) as Card;
}

/** The holes in a column, counted from 1. */
export function holesAt(card: Card, column: number): number {
  return card.charCodeAt(column - 1);
}

const keypunch = new Array<number>(COLUMNS).fill(0);

/** Punches a line of text. A short line is padded, and blanks past column 80 are dropped. */
export function cardFromText(text: string, encoding: Encoding = ENCODINGS.a, file = 'card', line = 1): Card {
  const refuse = (index: number, cause: string): InputError =>
    new InputError({ severity: 'error', file, line, column: index + 1, cause, text });
  for (let index = 0; index < COLUMNS; index++) {
    const code = index < text.length ? encoding.code(text.charCodeAt(index)) : 0;
    if (code < 0) throw refuse(index, `a card cannot hold ${nameCharacter(text, index)}`);
    keypunch[index] = HOLES[code];
  }
  for (let index = COLUMNS; index < text.length; index++) {
    if (text[index] !== ' ') {
      throw refuse(
        index,
        `a card has 80 columns, but column ${index + 1} holds ${nameCharacter(text, index)}`,
      );
    }
  }
  return cardFromHoles(keypunch);
}

/** Whether every column is a character, which a column-binary card's need not be. */
export function isText(card: Card): boolean {
  for (let index = 0; index < COLUMNS; index++) if (CHARACTERS[card.charCodeAt(index)] < 0) return false;
  return true;
}

/** All 80 columns as text. A column that is no character shows as U+FFFD. */
export function cardText(card: Card, encoding: Encoding = ENCODINGS.a): string {
  for (let index = 0; index < COLUMNS; index++) {
    const code = CHARACTERS[card.charCodeAt(index)];
    keypunch[index] = code < 0 ? 0xfffd : encoding.glyph(code).charCodeAt(0);
  }
  return String.fromCharCode.apply(null, keypunch);
}
