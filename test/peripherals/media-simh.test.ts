// Each program runs here and in SIMH. Each image must then read the same on both.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { assembled, sheet } from '../support/autocoder.js';
import { ibm1401 } from '../support/cli.js';
import { simhLoad } from '../support/simh.js';
import { lacks, scratchFolder } from '../support/tools.js';

const deck = (...lines) => assembled(sheet(...lines, '|END|GO'), { core: 4000 }).deck;
const example = (name) => readFileSync(new URL(`../../examples/${name}`, import.meta.url), 'utf8');

/** Both print; `unit` is `tape` or `disk`. */
function machines(unit) {
  const cwd = scratchFolder();
  const here = (cards, file) => {
    const mount = unit === 'tape' ? ['--tape', `1=${file}`] : ['--disk', `0=${file}`];
    const result = ibm1401(['run', '-', '--core', '4000', ...mount], { cwd, input: cards });
    expect(result).toMatchObject({ status: 0, stderr: '' });
    return result.stdout;
  };
  const simh = (cards, file) => {
    const { log, printed } = simhLoad(cwd, cards, {
      before: [`at ${unit === 'tape' ? 'mt1' : 'dp0'} ${file}`],
    });
    expect(log).toMatch(/HALT instruction/);
    return printed;
  };
  return { here, simh, bytes: (file) => readFileSync(join(cwd, file)) };
}

function expectInterchange(unit, write, read, printed) {
  const { here, simh, bytes } = machines(unit);
  here(write, 'ours');
  simh(write, 'theirs');
  for (const file of ['ours', 'theirs'])
    expect([here(read, file), simh(read, file)]).toEqual([printed, printed]);
  return [bytes('ours'), bytes('theirs')];
}

describe.skipIf(lacks('i1401'))('SIMH', () => {
  it('reads a tape written here, and the reverse: move, load and binary records, and tape marks', () => {
    const write = deck(
      'GO|WT|1,OUT-2',
      '|WTW|1,OUT-2',
      '|WTM|1',
      '|WTB|1,OUT-2',
      '|WTM|1',
      '|H|',
      'OUT|DCW|@A B@',
      '|DCW|@12@',
      '|DCW|@}@',
    );
    const read = deck(
      'GO|CS|332',
      '|CS|',
      '|RT|1,201',
      '|RTW|1,211',
      '|RT|1,IN',
      '|BEF|MARK',
      '|H|',
      'MARK|RTB|1,221',
      '|MCW|@ @,206',
      '|MCW|@ @,216',
      '|MCW|@ @,226',
      '|W|',
      '|WM|',
      '|H|',
      'IN|DA|1X20',
    );
    const [ours, theirs] = expectInterchange(
      'tape',
      write,
      read,
      'A B12     A B12     A B12\n          1  1\n',
    );
    expect(ours.length).toBe(theirs.length);
  });

  it('reads a 1311 pack written here, and the reverse: move and load sectors, up to the last', () => {
    const sectors = (moveOp, loadOp, after) => [
      'GO|SD|MOVE',
      `ONE|${moveOp}|MOVE`,
      '|BIN|ONE,\\',
      ...after('MOVE', 'WDC', '@002@'),
      '|SD|LOAD',
      `TWO|${loadOp}|LOAD`,
      '|BIN|TWO,\\',
      ...after('LOAD', 'WDCW', '@001@'),
    ];
    const areas = (first, second, marked) => [
      'MOVE|DCW|@*@',
      '|DCW|@000219002@',
      `|DCW|@${first}@`,
      '|DC|#49',
      '|DC|#46',
      `|DCW|@${second}@`,
      '|DC|#49',
      '|DC|#46',
      '|DCW|@}@',
      // SIMH refuses an asterisk before the addresses from 010000 to 019999.
      'LOAD|DCW|0',
      '|DCW|@019999001@',
      ...marked,
      '|DC|#45',
      '|DC|#40',
      '|DCW|@}@',
    ];
    const write = deck(
      ...sectors('WD', 'WDW', (field, check, count) => [
        ...(field === 'MOVE' ? ['|MCW|@000219@,MOVE&6'] : []),
        `|MCW|${count},${field}&9`,
        `|${check}|${field}`,
      ]),
      '|H|',
      ...areas('FIRST', 'OTHER', ['|DCW|@LA@', '|DCW|@ST.@']),
    );
    const read = deck(
      ...sectors('RD', 'RDW', () => ['|BIN|STOP,Y']),
      '|CS|332',
      '|CS|',
      '|MCW|MOVE&14,205',
      '|MCW|MOVE&114,211',
      '|LCA|LOAD&14,217',
      '|LCA|',
      '|W|',
      '|WM|',
      'STOP|H|',
      ...areas('XXXXX', 'XXXXX', ['|DCW|@XXXXX@']),
    );
    const [ours, theirs] = expectInterchange('disk', write, read, 'FIRST OTHER LAST.\n            1 1\n');
    expect(ours.subarray(0, theirs.length).equals(theirs)).toBe(true);
  });

  it.each([
    ['tape', 'tape-backwards.s'],
    ['disk', 'disk-directory.s'],
  ])('prints the same for the %s example', (unit, name) => {
    const { here, simh } = machines(unit);
    const cards = assembled(example(name), { core: 4000 }).deck + example('directory.cd');
    expect(simh(cards, 'theirs')).toBe(here(cards, 'ours'));
  });
});
