// The line being typed. Node's readline edits it and keeps its history, but draws nothing.
import { type Key, createInterface } from 'node:readline';
import { PassThrough } from 'node:stream';
import { type Line, fit, run } from '../../console/terminal/lines.js';

const PROMPT = '(1401) ';

function commonStart([first, ...others]: readonly string[]): string {
  let length = first.length;
  while (others.some((word) => !word.startsWith(first.slice(0, length)))) length--;
  return first.slice(0, length);
}

export class Prompt {
  private readonly editor = createInterface({
    input: new PassThrough(),
    output: new PassThrough().resume(),
    terminal: true,
    historySize: 500,
    removeHistoryDuplicates: true,
    crlfDelay: Infinity,
  });

  constructor(onLine: (line: string) => void) {
    this.editor.on('line', onLine);
  }

  get empty(): boolean {
    return this.editor.line === '';
  }

  press(text: string | undefined, key: Key): void {
    this.editor.write(text, key);
  }

  clear(): void {
    for (const name of ['e', 'u']) this.press(undefined, { ctrl: true, name });
  }

  /** Types as much as the candidates share. Returns them if that is nothing new. */
  complete(completer: (line: string) => [candidates: string[], typed: string]): string[] {
    const [candidates, typed] = completer(this.editor.line.slice(0, this.editor.cursor));
    if (candidates.length === 0) return [];
    const text = candidates.length === 1 ? `${candidates[0]} ` : commonStart(candidates);
    if (text.length <= typed.length) return candidates;
    for (let left = typed.length; left > 0; left--) this.press(undefined, { name: 'backspace' });
    this.editor.write(text);
    return [];
  }

  /** A line too long for the screen slides left. */
  view(width: number): { line: Line; column: number } {
    const { line, cursor } = this.editor;
    const hidden = Math.max(0, PROMPT.length + cursor + 1 - width);
    const runs = [run(PROMPT, 'strong'), run(line.slice(hidden))];
    return { line: fit(runs, width), column: PROMPT.length + cursor - hidden };
  }
}
