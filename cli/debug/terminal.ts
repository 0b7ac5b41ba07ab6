// The terminal itself: taken over for the screen, and given back on any exit.
import type { Size } from '../../console/terminal/screen.js';

const CSI = '\x1b[';
/** The alternate screen, with no wrapping at the right edge. */
const TAKE_OVER = `${CSI}?1049h${CSI}?7l`;
const GIVE_BACK = `${CSI}0m${CSI}?7h${CSI}?25h${CSI}?1049l`;

export class Terminal {
  private shown: readonly string[] = [];
  private held = false;

  get size(): Size {
    return { width: process.stdout.columns || 80, height: process.stdout.rows || 24 };
  }

  take(): void {
    if (!this.held) process.once('exit', this.release);
    this.held = true;
    process.stdin.setRawMode(true);
    process.stdout.write(TAKE_OVER);
    this.forget();
  }

  readonly release = (): void => {
    if (!this.held) return;
    this.held = false;
    process.off('exit', this.release);
    process.stdout.write(GIVE_BACK);
    process.stdin.setRawMode(false);
  };

  /** Makes the next `show` write every line. */
  forget(): void {
    this.shown = [];
  }

  /** Writes the lines that have changed, and leaves the cursor in this column of the last. */
  show(lines: readonly string[], column: number): void {
    if (!this.held) return;
    const changes = lines.map((line, row) => (line === this.shown[row] ? '' : `${CSI}${row + 1};1H${line}`));
    this.shown = lines;
    process.stdout.write(`${CSI}?25l${changes.join('')}${CSI}${lines.length};${column + 1}H${CSI}?25h`);
  }
}
