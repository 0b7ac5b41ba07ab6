import { decodeAddress, indexTag, isAddressDigit } from './address.js';
import { BLANK, CHARACTER, WORD_MARK, glyph } from './bcd.js';
import { decodeCharacters } from './encodings.js';
import { operationFor } from './operations.js';

export interface Disassembly {
  readonly length: number;
  /** The instruction as it stands in storage. */
  readonly characters: string;
  /** The same in Autocoder. */
  readonly text: string;
}

/** As far as the I-phase would read. */
export function instructionLength(storage: Readonly<Uint8Array>, address: number): number {
  const opCode = glyph(storage[address]);
  let length = 1;
  while (address + length < storage.length && !(storage[address + length] & WORD_MARK)) {
    if (length === 4 && opCode === 'B' && (storage[address + 4] & CHARACTER) === BLANK) break;
    if (length === 7 && (opCode === ',' || opCode === '/')) break;
    length++;
  }
  return length;
}

function operand(characters: Uint8Array): string {
  if (!characters.every(isAddressDigit)) return decodeCharacters(characters);
  const [hundreds, tens, units] = characters;
  const tag = indexTag(tens);
  return `${decodeAddress(hundreds, tens, units)}${tag ? `&X${tag}` : ''}`;
}

export function disassemble(storage: Readonly<Uint8Array>, address: number): Disassembly {
  const length = instructionLength(storage, address);
  const instruction = storage.slice(address, address + Math.min(length, 8));
  const characters = decodeCharacters(instruction);
  const operation = operationFor(instruction[0]);
  if (operation === undefined) return { length, characters, text: `DCW @${characters}@` };
  const operands = [1, 4]
    .filter((at) => at + 3 <= length)
    .map((at) => operand(instruction.slice(at, at + 3)));
  if (length === 2 || length === 5 || length >= 8) operands.push(glyph(storage[address + length - 1]));
  return { length, characters, text: `${operation.mnemonics[0].name} ${operands.join(',')}`.trimEnd() };
}
