import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bothWays, field, resultOf } from '../support/machine.js';

const PLUS = '?ABCDEFGHI';
const MINUS = '!JKLMNOPQR';

/** A field with its word mark and a standard sign. */
function signed(value, length, minus = value < 0n) {
  const digits = String(value < 0n ? -value : value).padStart(length, '0');
  return `\`${digits.slice(0, -1)}${(minus ? MINUS : PLUS)[digits.at(-1)]}`;
}

const number = (digits) => fc.bigInt(1n - 10n ** BigInt(digits), 10n ** BigInt(digits) - 1n);
const sized = (most) => fc.integer({ min: 1, max: most }).chain((n) => fc.tuple(number(n), fc.constant(n)));

function overflows(program, fields) {
  return bothWays(program, { fields }).map(({ system }) => system.cpu.overflow);
}

describe('add and subtract', () => {
  it.each([
    ['A', '`20', '`25', '`45'],
    ['A', '`20', '`2E', '`4E'],
    ['A', '`20', '`2V', '`4V'],
    ['A', '`2!', '`2N', '`4N'],
    ['A', '`2!', '`25', '`0E'],
    ['A', '`3!', '`25', '`0N'],
    ['A', '`2N', '`25', '`0?'],
    ['A', '`25', '`2N', '`0!'],
    ['S', '`20', '`25', '`0E'],
    ['S', '`30', '`25', '`0N'],
    ['S', '`3!', '`2N', '`0E'],
    ['S', '`2!', '`25', '`45'],
    ['S', '`25', '`25', '`0?'],
    ['S', '`2N', '`2N', '`0!'],
    ['A', '` 1 ', '`    ', '`0010'],
    ['A', '`1', '`1ABC1', '`11232'],
    ['A', '`#@:>{', '`00000', '`34567'],
    ['A', '`12345', '`11', '`56'],
  ])('%s %s to %s gives %s', (op, a, b, result) => expect(resultOf(op, a, b)).toBe(result));

  it('agree with whole numbers', () => {
    fc.assert(
      fc.property(sized(30), sized(30), fc.boolean(), ([a, aLength], [b], subtract) => {
        const sum = subtract ? b - a : b + a;
        expect(resultOf(subtract ? 'S' : 'A', signed(a, aLength), signed(b, 31))).toBe(
          signed(sum, 31, sum === 0n ? b < 0n : sum < 0n),
        );
      }),
    );
  });

  it('count overflows in the high-order zone', () => {
    const sums = ['`99', '`Z9', '`R9', '`I9'].map((b) => resultOf('A', '`1', b));
    expect(sums).toEqual(['`|0', '`!0', '`?0', '`00']);
  });

  it('set overflow, but no zone, on a field of one position', () => {
    expect(resultOf('A', '`5', '`7')).toBe('`2');
    expect(overflows('A750850', { 750: '`5', 850: '`7' })).toEqual([true, true]);
  });

  it('leave overflow on until it is tested', () => {
    const fields = { 750: '`5', 850: '`7', 860: '`1' };
    expect(overflows('A750850 A750860', fields)).toEqual([true, true]);
    expect(overflows('A750850 B352Z', fields)).toEqual([false, false]);
    expect(overflows('S750850', fields)).toEqual([false, false]);
  });

  it.each([
    ['A', '`12V', '`25|'],
    ['S', '`125', '`00?'],
    ['S', '`12N', '`00!'],
  ])('%s with one address makes %s into %s', (op, before, after) => {
    for (const { system } of bothWays(`${op}750`, { fields: { 750: before } })) {
      expect(field(system, 750, 3)).toBe(after);
    }
  });

  it('carry through a field of over 256 positions', () => {
    const fields = { 400: '`1', 1300: `\`0${'9'.repeat(799)}` };
    for (const { system } of bothWays('A400T00', { fields })) {
      expect(field(system, 1300, 800)).toBe(`\`1${'0'.repeat(799)}`);
    }
  });
});

describe('zero and add, zero and subtract', () => {
  it.each([
    ['?', '`25', '`ABCD', '`002E'],
    ['?', '`2V', '`99', '`2E'],
    ['?', '`JKN', '`99', '`2N'],
    ['?', '`  5', '`9999', '`0  E'],
    ['!', '`25', '`999', '`02N'],
    ['!', '`2N', '`999', '`02E'],
  ])('%s %s to %s gives %s', (op, a, b, result) => expect(resultOf(op, a, b)).toBe(result));
});

describe('multiply', () => {
  it('gives the product in a work area one longer than both numbers', () => {
    expect(resultOf('@', '`0009625', '`0379ABCDEFGH')).toBe('`00000364787E');
  });

  it('agrees with whole numbers', () => {
    fc.assert(
      fc.property(sized(25), sized(25), ([a, aLength], [b, bLength]) => {
        expect(resultOf('@', signed(a, aLength), signed(b, bLength) + 'X'.repeat(aLength + 1))).toBe(
          signed(a * b, aLength + bLength + 1, a < 0n !== b < 0n),
        );
      }),
    );
  });
});

describe('divide', () => {
  /** The work area after a divide that starts `digits` positions from its right. */
  function divided(divisor, area, digits) {
    const length = area.length - 1;
    const [stepped, whole] = bothWays(`%750${851 - digits}`, { fields: { 750: divisor, 850: area } }).map(
      ({ system }) => field(system, 850, length) + (system.cpu.overflow ? ' overflow' : ''),
    );
    expect(whole).toBe(stepped);
    return stepped;
  }

  it('leaves the quotient at the left and the remainder at the right', () => {
    expect(divided('`012', '`0000036?', 4)).toBe('`003?000?');
  });

  it("agrees with whole numbers, and the remainder keeps the dividend's sign", () => {
    fc.assert(
      fc.property(sized(20), sized(25), ([divisor, divisorLength], [dividend, length]) => {
        fc.pre(divisor !== 0n);
        const quotient = signed(dividend / divisor, length, divisor < 0n !== dividend < 0n);
        const remainder = signed(dividend % divisor, divisorLength + 1, dividend < 0n).slice(1);
        expect(
          divided(signed(divisor, divisorLength), signed(dividend, length + divisorLength + 1), length),
        ).toBe(quotient + remainder);
      }),
    );
  });

  it('takes blanks for zeros, and leaves those that no subtraction reaches', () => {
    expect(divided('` 7', '`     E', 2)).toBe('` 0?  E');
    expect(divided('` 7', '`    1E', 2)).toBe('` 0B00A');
  });

  it('ends with overflow on a divisor of zero', () => {
    expect(divided('`00', '`00012C', 3)).toBe('`00012C overflow');
  });

  it('ends with overflow when a quotient digit would pass 9', () => {
    expect(divided('`2', '`0099I', 2)).toBe('`0079I overflow');
  });
});

describe('modify address', () => {
  it.each([
    ['`123', '`456', '`579'],
    ['`600', '`500', '`/00'],
    ['`001', '`I99', '`00|'],
    ['`I9I', '`100', '`099'],
    ['`010', '`1K5', '`1L5'],
    ['`0A0', '`125', '`135'],
  ])('%s added to %s gives %s', (a, b, result) => expect(resultOf('#', a, b)).toBe(result));
});
