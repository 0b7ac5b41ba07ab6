// The card-shop jobs by which IBM's General Information Manual teaches the 1401, at the addresses it uses.
import { describe, expect, it } from 'vitest';
import { bothWays, field } from '../support/machine.js';

/** A card with `text` ending in column 80. */
const card = (text) => `${text.padStart(80)}\n`;

function expectField(program, options, units, text) {
  for (const { system } of bothWays(program, options)) {
    expect(field(system, units, text.replaceAll('`', '').length)).toBe(text);
  }
}

/** Where the program stopped. A halt waits at `branchTo`. */
function expectBranch(program, options, branchTo, taken) {
  const fields = { ...options.fields, [branchTo + 1]: '`.`.' };
  for (const { stop } of bothWays(program, { ...options, fields })) {
    expect([stop.reason, stop.address === branchTo]).toEqual(['halt', taken]);
  }
}

describe('wired-panel functions', () => {
  it('accumulate an amount from each card', () => {
    const cards = card('01250') + card('99999') + card('0010!');
    expectField(',076 1 A080580 B344', { cards, fields: { 580: '`000000' } }, 580, '`10114I');
  });

  it('subtract an expense from a budget', () => {
    expectField('S604580', { fields: { 580: '`50000', 604: '`62515' } }, 580, '`1251N');
  });

  it('crossfoot three deductions', () => {
    const options = { cards: card('2881450075     '), fields: { 580: '`99999' } };
    expectField(',066069 ,073 1 ?068580 A072580 A075580', options, 580, '`0181C');
  });

  it.each([
    ['`1251N', true],
    ['`1251E', false],
    ['`12515', false],
  ])('recognize whether %s is a negative balance', (amount, negative) => {
    expectBranch('V684580K', { fields: { 580: amount } }, 684, negative);
  });

  it('lengthen a counter by moving its word mark', () => {
    expectField(')576 ,574 A604580', { fields: { 580: '00`99999', 604: '`1' } }, 580, '`0100000');
  });

  it.each([
    ['`04711', false],
    ['`04712', true],
  ])('compare the control number %s with the last', (number, change) => {
    expectBranch('C045099 B600/', { fields: { 45: number, 99: '`04711' } }, 600, change);
  });

  it.each([
    ['1', true],
    ['A', false],
  ])('select on the digit %s in column 74', (punch, selected) => {
    expectBranch('1 B6000741', { cards: card(`${punch}      `) }, 600, selected);
  });

  it.each([
    ['-', '11111'],
    [' ', '22222'],
  ])('select a field on "%s" in column 70', (punch, selected) => {
    const options = { cards: card(`${punch}1111122222`), fields: { 608: '`M075176`.`.' } };
    expectField(',071076 1 V600070K M080176', options, 176, selected);
  });
});
