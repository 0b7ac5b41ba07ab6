import { Chalk, type ChalkInstance } from 'chalk';
import type { Line, Style } from './lines.js';

export type Palette = Readonly<Record<Style, ChalkInstance>>;

const chalk = new Chalk({ level: 1 });

/** For NO_COLOR, which leaves weight, underlining and inverse to tell things apart. */
export const MONOCHROME: Palette = {
  title: chalk.inverse,
  faint: chalk.dim,
  strong: chalk.bold,
  lit: chalk.inverse,
  alarm: chalk.bold,
  current: chalk.inverse,
  'word-mark': chalk.underline,
  changed: chalk.bold,
  'a-position': chalk.inverse,
  'b-position': chalk.inverse,
};

/** Only the basic colours, so that the terminal's own theme keeps them legible. */
export const COLOURED: Palette = {
  ...MONOCHROME,
  title: chalk.whiteBright.bgBlue,
  lit: chalk.black.bgGreen,
  alarm: chalk.bold.red,
  changed: chalk.bold.magenta,
  'a-position': chalk.black.bgCyan,
  'b-position': chalk.black.bgYellow,
};

export function paint(line: Line, palette: Palette): string {
  return line
    .map(({ text, styles }) => styles.reduce((inner, style) => palette[style](inner), text))
    .join('');
}
