import { expect, test } from 'vitest';
import { assembled, sheet } from '../support/autocoder.js';

const SOURCE = sheet(
  '|JOB|SUMS',
  '01020GO        A    +1,SUM+X1  ADD',
  '|H|GO',
  'SUM|DCW|000',
  'SPARE|EQU|5',
  '|END|GO',
);
const lines = (options) => assembled(SOURCE, options).listing.split('\n');

test('each field stands under its heading', () => {
  const heads = lines().find((line) => line.includes('SEQ PG LIN'));
  const line = lines().find((each) => each.includes('+1,SUM'));
  const under = (head) => line.substr(heads.indexOf(head), head.length).trim();
  expect(
    [
      'SEQ',
      'PG',
      'LIN',
      'LABEL',
      'OP ',
      'OPERANDS ',
      'CT ',
      'LOCN',
      'INSTRUCTION',
      'CARD',
      'A-ADDR',
      'B-ADDR',
    ].map(under),
  ).toEqual(['102', '01', '020', 'GO', 'A', '+1,SUM+X1', '7', '0333', 'A 347 3U6', '4', '347', '346+']);
});

test('the cross-reference gives where each label is defined and used', () => {
  expect(
    lines()
      .slice(-4, -1)
      .map((line) => line.trim().split(/ +/)),
  ).toEqual([
    ['GO', '0333', '102', '103', '106'],
    ['SPARE', '0005', '105', 'UNREFERENCED'],
    ['SUM', '0346', '104', '102'],
  ]);
});

test('no page is longer than asked', () => {
  const pages = assembled(SOURCE, { pageLength: 7 }).listing.split(/^(?=1)/m);
  expect(pages.map((page) => page.split('\n').length - 1)).toEqual([7, 7, 5, 6]);
});

test('interleaving shows each object card once, after its lines', () => {
  const { deck } = assembled(SOURCE);
  const listed = lines({ interleave: true });
  expect(listed.filter((line) => line.startsWith('&')).map((line) => line.slice(1))).toEqual(
    deck.split('\n').slice(3, -1),
  );
  expect(listed[listed.findIndex((line) => line.startsWith('&')) - 1]).toContain('LIT');
});
