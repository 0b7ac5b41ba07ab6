// Tapes as text: one line a record. A line of the tape-mark character alone is a tape mark.
import { BLANK, CHARACTER, SUBSTITUTE_BLANK, TAPE_MARK } from '../../emulator/bcd.js';
import { InputError, nameCharacter } from '../../emulator/diagnostic.js';
import { ENCODINGS, type Encoding, decodeCharacters } from '../../emulator/encodings.js';
import { MemoryStore } from '../byte-store.js';
import { type Block, type TapeFormat, TapeImage } from './image.js';

export interface TapeTextOptions {
  /** Default: Pierce A. */
  readonly encoding?: Encoding;
  /** Odd parity: a blank has no bits, and the A bit alone is a character of its own. */
  readonly binary?: boolean;
  /** The name to give in errors. */
  readonly file?: string;
  /** Of the image that is made. Default `simh`. */
  readonly format?: TapeFormat;
}

/** The image of a tape that holds these lines. An empty line is a record of one blank. */
export function tapeFromText(text: string, options: TapeTextOptions = {}): Uint8Array {
  const { encoding = ENCODINGS.a, binary = false, file = 'tape', format = 'simh' } = options;
  const store = new MemoryStore();
  const image = new TapeImage({ name: file, store }, format);
  const lines = text.split(/\r\n|\r|\n/);
  if (lines.at(-1) === '') lines.pop();
  lines.forEach((line, index) => {
    const frames = new Uint8Array(Math.max(1, line.length)).map((_, column) => {
      const code = line === '' ? BLANK : encoding.code(line.charCodeAt(column));
      if (code >= 0) return code & CHARACTER || (binary ? BLANK : SUBSTITUTE_BLANK);
      const cause = `a tape cannot hold ${nameCharacter(line, column)}`;
      throw new InputError({
        severity: 'error',
        file,
        line: index + 1,
        column: column + 1,
        cause,
        text: line,
      });
    });
    image.write(store.size, frames.length === 1 && frames[0] === TAPE_MARK ? new Uint8Array() : frames);
  });
  return store.bytes();
}

/** Every record and tape mark of an image, a line each. */
export function tapeText(bytes: Uint8Array, options: TapeTextOptions = {}): string {
  const image = TapeImage.open({ name: options.file ?? 'tape', store: new MemoryStore(bytes) });
  return Array.from(image.blocks(), (block) => `${blockText(image, block, options)}\n`).join('');
}

export function blockText(image: TapeImage, block: Block, { encoding, binary }: TapeTextOptions): string {
  return decodeCharacters(blockCharacters(image, block, binary), encoding);
}

export function blockCharacters(image: TapeImage, block: Block, binary = false): Uint8Array {
  if (block.length === 0) return Uint8Array.of(TAPE_MARK);
  const blank = binary ? BLANK : SUBSTITUTE_BLANK;
  return image.frames(block).map((frame) => ((frame & CHARACTER) === blank ? BLANK : frame & CHARACTER));
}

/** Whether a block ends a file. Some images hold a tape mark as a record of that one character. */
export function isTapeMark(image: TapeImage, block: Block): boolean {
  return block.length <= 1 && blockCharacters(image, block)[0] === TAPE_MARK;
}
