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

const MLP_CODE = rowBit(8) | rowBit(9);

/** What the reader makes of a column. It passes over 8-9, the control punch of a multiple-line-print card. */
export function characterRead(holes: number): number {
  return CHARACTERS[(holes & MLP_CODE) === MLP_CODE ? holes & ~MLP_CODE : holes];
}

/** `holes` has 80 entries. */
export function cardFromHoles(holes: readonly number[]): Card {
  return String.fromCharCode.apply(null, holes as number[]) as Card;
}

/** The holes in a column, counted from 1. */
export function holesAt(card: Card, column: number): number {
  return card.charCodeAt(column - 1);
}

/** An encoding, worked out once for every ASCII character and every column of holes. */
interface Keyboard {
  /** -1 for a character that the encoding lacks. */
  readonly holes: Int16Array;
  /** U+FFFD for a column that is no character. */
  readonly glyphs: Uint16Array;
}

const keyboards = new WeakMap<Encoding, Keyboard>();

function holesFor(unit: number, encoding: Encoding): number {
  const code = encoding.code(unit);
  return code < 0 ? -1 : HOLES[code];
}

function keyboardFor(encoding: Encoding): Keyboard {
  let keyboard = keyboards.get(encoding);
  if (keyboard === undefined) {
    const glyphs = new Uint16Array(CHARACTERS.length).fill(0xfffd);
    for (const holes of HOLES) glyphs[holes] = encoding.glyph(CHARACTERS[holes]).charCodeAt(0);
    keyboard = { holes: Int16Array.from({ length: 128 }, (_, unit) => holesFor(unit, encoding)), glyphs };
    keyboards.set(encoding, keyboard);
  }
  return keyboard;
}

// The loops below run for every column of every card. They work on local names, which V8 need not check at each turn.
const keypunch = new Array<number>(COLUMNS).fill(0);

/** Punches a line of text. A short line is padded, and blanks past column 80 are dropped. */
export function cardFromText(text: string, encoding: Encoding = ENCODINGS.a, file = 'card', line = 1): Card {
  const columns = keypunch;
  const ascii = keyboardFor(encoding).holes;
  const length = Math.min(text.length, COLUMNS);
  let index = 0;
  for (; index < length; index++) {
    const unit = text.charCodeAt(index);
    const holes = unit < 128 ? ascii[unit] : holesFor(unit, encoding);
    if (holes < 0) break;
    columns[index] = holes;
  }
  while (index >= COLUMNS && text[index] === ' ') index++;
  if (index < text.length) {
    const fault = index < COLUMNS ? 'cannot hold' : `has 80 columns, but column ${index + 1} holds`;
    const cause = `a card ${fault} ${nameCharacter(text, index)}`;
    throw new InputError({ severity: 'error', file, line, column: index + 1, cause, text });
  }
  for (; index < columns.length; index++) columns[index] = 0;
  return cardFromHoles(columns);
}

/** Whether every column is a character, which a column-binary card's need not be. */
export function isText(card: Card): boolean {
  const characters = CHARACTERS;
  let all = 0;
  for (let index = 0; index < card.length; index++) all |= characters[card.charCodeAt(index)];
  return all >= 0;
}

/** All 80 columns as text. A column that is no character shows as U+FFFD. */
export function cardText(card: Card, encoding: Encoding = ENCODINGS.a): string {
  const columns = keypunch;
  const { glyphs } = keyboardFor(encoding);
  for (let index = 0; index < card.length; index++) columns[index] = glyphs[card.charCodeAt(index)];
  return String.fromCharCode.apply(null, columns);
}

/** The same as bytes, for a card that is text in an encoding that is all ASCII. */
export function spellCard(card: Card, encoding: Encoding, bytes: Uint8Array, start: number): void {
  const { glyphs } = keyboardFor(encoding);
  for (let index = 0; index < card.length; index++) bytes[start + index] = glyphs[card.charCodeAt(index)];
}
