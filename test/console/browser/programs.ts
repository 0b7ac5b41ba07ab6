import { sheet } from '../../support/autocoder.js';

const END = ['DONE|H|DONE', '|DCW|0', '|END|START'];

/** Counts to 3, and prints that. */
export const COUNT = sheet(
  'START|A|ONE,COUNT',
  '|BCE|SHOW,COUNT,3',
  '|B|START',
  'SHOW|MCW|COUNT,201',
  '|W|',
  'DONE|H|DONE',
  'ONE|DCW|1',
  'COUNT|DCW|0',
  '|END|START',
);

export const ENDLESS = sheet('START|B|START', ...END);

export const ENDLESS_PRINT = sheet('START|W|START', ...END);

/** Prints each card, and halts after the last. */
export const LIST = sheet('START|R|', '|SW|1', '|MCW|80,280', '|W|', '|BLC|DONE', '|B|START', ...END);

/** Writes HELLO and a tape mark on unit 2. */
export const WRITE_TAPE = sheet(
  'START|WT|2,TEXT-4',
  '|WTM|2',
  'DONE|H|DONE',
  'TEXT|DCW|@HELLO@',
  '|DCW|@}@',
  '|END|START',
);

/** Prints the first record of unit 2. */
export const READ_TAPE = sheet('START|RT|2,201', '|W|', ...END);

/** Types back a line from the 1407. */
export const ECHO = sheet(
  'START|MCW|%T0,LINE,R',
  '|MCW|%T0,LINE,W',
  'DONE|H|DONE',
  'LINE|DCW|@ @',
  '|DS|20',
  '|END|START',
);
