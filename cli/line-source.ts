// Lines from a file or standard input, a batch at a time, read no sooner than they are asked for.
import * as fs from 'node:fs';
import { isatty } from 'node:tty';
import { LineReader } from '../peripherals/text-reader.js';
import { attempt, fileError } from './files.js';

const PIECE = 1 << 15;

export class LineSource {
  /** What messages call it. */
  readonly name: string;
  readonly isTerminal: boolean;
  /** Whether the last batch has been given. */
  ended = false;
  private readonly descriptor: number;
  private readonly reader: LineReader;
  private readonly buffer = new Uint8Array(PIECE);
  private stream: AsyncIterator<Uint8Array, undefined> | undefined;
  private readonly isFile: boolean;

  /** With no path, standard input. */
  constructor(private readonly path?: string) {
    this.name = path ?? '<stdin>';
    this.descriptor = path === undefined ? 0 : attempt('read', path, () => fs.openSync(path, 'r'));
    const stat = attempt('read', this.name, () => fs.fstatSync(this.descriptor));
    if (stat.isDirectory()) throw fileError('read', this.name, { code: 'EISDIR' });
    this.isFile = stat.isFile();
    this.isTerminal = isatty(this.descriptor);
    this.reader = new LineReader(this.name);
  }

  async next(): Promise<string[]> {
    let piece: Uint8Array | undefined;
    try {
      piece = await this.read();
    } catch (error) {
      throw fileError('read', this.name, error);
    }
    this.ended = piece === undefined;
    return piece === undefined ? this.reader.end() : this.reader.push(piece);
  }

  /** Lets the process end although the other end of a pipe is still open. */
  close(): void {
    if (this.stream && this.path === undefined) process.stdin.destroy();
  }

  /** Only a pipe or a terminal can keep us waiting, so only they are worth the start-up time of a stream. */
  private async read(): Promise<Uint8Array | undefined> {
    if (!this.isFile && this.path === undefined) {
      this.stream ??= process.stdin[Symbol.asyncIterator]();
      return (await this.stream.next()).value;
    }
    const length = this.isFile
      ? fs.readSync(this.descriptor, this.buffer)
      : await new Promise<number>((resolve, reject) => {
          fs.read(this.descriptor, this.buffer, (error, count) => (error ? reject(error) : resolve(count)));
        });
    return length === 0 ? undefined : this.buffer.subarray(0, length);
  }
}
