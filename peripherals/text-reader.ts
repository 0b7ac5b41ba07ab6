// The one way from a file's bytes to lines, for jobs, decks and source alike.
import { InputError } from '../emulator/diagnostic.js';

/** Node and the browsers both have it, but the language's own types do not. */
declare const TextDecoder: new (
  label: string,
  options?: { fatal?: boolean; ignoreBOM?: boolean },
) => { decode(bytes?: Uint8Array, options?: { stream: boolean }): string };

export const LONGEST_LINE = 10_000;

const CTRL_Z = '\x1a';
/** What Windows-1252 puts at 80-9F hex, where Latin-1 has only controls. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function latin1(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join('');
}

function join(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** Without a byte-order mark, UTF-16 shows in the zero half of its first character. */
function utf16Order([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return undefined;
}

/** Takes a file in pieces of any size, and gives each line as soon as it is whole. */
export class LineReader {
  private wide: InstanceType<typeof TextDecoder> | undefined;
  private readonly utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  private sniffed = false;
  private heldBytes: Uint8Array = new Uint8Array(0);
  private partLine = '';
  private afterReturn = false;
  private linesGiven = 0;

  constructor(private readonly file: string) {}

  push(bytes: Uint8Array): string[] {
    return this.split(this.decode(bytes, false), false);
  }

  end(): string[] {
    return this.split(this.decode(new Uint8Array(0), true), true);
  }

  private decode(piece: Uint8Array, last: boolean): string {
    const bytes = join(this.heldBytes, piece);
    let whole = bytes.length;
    if (!this.sniffed && (bytes.length >= 2 || last)) {
      const order = utf16Order(bytes);
      this.wide = order === undefined ? undefined : new TextDecoder(order, { ignoreBOM: true });
      this.sniffed = true;
    }
    if (!this.sniffed) whole = 0;
    // A piece may end inside a UTF-8 character, so its non-ASCII tail waits for the next.
    else if (!last && !this.wide && whole <= 4 * LONGEST_LINE + piece.length) {
      while (whole > 0 && bytes[whole - 1] >= 0x80) whole--;
      if (bytes.length - whole > 4 * LONGEST_LINE) whole = bytes.length;
    }
    this.heldBytes = Uint8Array.from(bytes.subarray(whole));
    const ready = bytes.subarray(0, whole);
    if (this.wide) return this.wide.decode(ready, { stream: !last });
    try {
      return this.utf8.decode(ready);
    } catch {
      return latin1(ready);
    }
  }

  private split(decoded: string, last: boolean): string[] {
    let text = this.afterReturn && decoded.startsWith('\n') ? decoded.slice(1) : decoded;
    if (decoded !== '') this.afterReturn = decoded.endsWith('\r');
    if (text.includes('\0')) throw new InputError(`${this.file} is a binary file, not text`);
    text = this.partLine + text;
    if (this.linesGiven === 0 && text.startsWith('\ufeff')) text = text.slice(1);
    const lines = text.includes('\r') ? text.split(/\r\n|\r|\n/) : text.split('\n');
    const tooLong = lines.findIndex((line) => line.length > LONGEST_LINE);
    if (tooLong >= 0) {
      const cause = `this line is longer than the limit of ${LONGEST_LINE} characters`;
      const line = this.linesGiven + tooLong + 1;
      throw new InputError({ severity: 'error', file: this.file, line, column: LONGEST_LINE + 1, cause });
    }
    this.partLine = lines.pop() ?? '';
    // A Ctrl-Z is the end of the file only if nothing but a line end follows it.
    if (this.partLine === '' && lines.at(-1)?.endsWith(CTRL_Z)) {
      this.partLine = `${lines.pop()}\n`;
    }
    if (last) {
      let end = this.partLine.length;
      while (end > 0 && `${CTRL_Z}\n`.includes(this.partLine[end - 1])) end--;
      if (end > 0) lines.push(this.partLine.slice(0, end));
    }
    this.linesGiven += lines.length;
    return lines;
  }
}

/** The lines of a whole file, without their line ends. */
export function readLines(bytes: Uint8Array, file: string): string[] {
  const reader = new LineReader(file);
  return reader.push(bytes).concat(reader.end());
}

/** A whole file as text whose every line ends in `\n`. */
export function readText(bytes: Uint8Array, file: string): string {
  return readLines(bytes, file)
    .map((line) => `${line}\n`)
    .join('');
}
