import { describe, expect, test } from 'vitest';
import { assemble } from '../../assembler/assemble.js';
import { assembled, code, said, sheet, show } from '../support/autocoder.js';

const addresses = (...lines) =>
  Object.fromEntries(
    assembled(sheet(...lines, '|END|333')).symbols.map(({ name, address }) => [name, address]),
  );

describe('instructions', () => {
  test.each([
    ['|MLCWA|1205,15999', 'LS05I9I'],
    ['|A|100', 'A100'],
    ['|ZS|', '!'],
    ['|MCW|*,*-6', 'M339333'],
    ['|MCW|100+X1,100&5-1&X2', 'M1|01!4'],
    ['|SBR|X3,0+X3', 'H0990?0'],
    ['|B|400,A', 'B400A'],
    ['|B|400,1,A', 'B400001A'],
    ['|BCE|400,1,,', 'B400001,'],
    ['|BCE|400,1,@', 'B400001@'],
    ['|BCE|400,1,   BLANK', 'B400001 '],
    ['|BCE|', 'B'],
    ['|BCV|400', 'B400@'],
    ['|BM|400,1', 'V400001K'],
    ['|BSS|400,C', 'B400C'],
    ['|CC|1', 'F1'],
    ['|CCB|400,K', 'F400K'],
    ['|SS|4', 'K4'],
    ['|WM|', '2)'],
    ['|RT|1,500', 'M%U1500R'],
    ['|WTW|%U2,500', 'L%U2500W'],
    ['|RTB|3,500', 'M%B3500R'],
    ['|RWD|4', 'U%U4R'],
    ['|CU|%U1,M', 'U%U1M'],
    ['|MU|%F1,500,R', 'M%F1500R'],
    ['|SD|500', 'M%F0500R'],
    ['|WDCW|500', 'L%F3500W'],
    ['|WCP|500', 'M%T0500W'],
    ['|   MW|%U1,500', 'M%U1500W'],
    ['|   2S|', '2S'],
  ])('%s is %s', (line, characters) => {
    expect(code(line)).toBe(`\`${characters}`);
  });

  test('a label may stand for a unit, or for its number', () => {
    expect(code(['IN|EQU|%U3', 'OUT|EQU|4', '|RT|IN,500', '|WTM|OUT', '|CU|IN,R'])).toBe(
      '`M%U3500R`U%U4M`U%U3R',
    );
  });

  test('the 1440 has its own unit-record mnemonics', () => {
    expect(code(['|R|1,500', '|PSK|2,10', '|W|600', '|WS|600'], { ibm1440: true })).toBe(
      '`M%G1500R`M%G2010C`M%Y1600W`M%Y1600S',
    );
  });

  test('CHAIN repeats the op code alone', () => {
    expect(code(['|BW|400,500', '|CHAIN|2'])).toBe('`V4005001`V`V');
  });
});

describe('constants', () => {
  test.each([
    ['|DCW|@A@B, C@', '`A@B, C'],
    ['|DCW|0012', '`0012'],
    ['|DCW|+10', '`1?'],
    ['|DC|-25', '2N'],
    ['|DCW|#3', '`   '],
    ['L|DCW|+L+1', '`336'],
    ['L|DCW|-L', '`F6E'],
    ['|DSA|4000+X1', '`0||'],
    ['|DSA|-1', '`I9I'],
    ['|DCW|*', '`335'],
    ['|DCW|&@AB@', '`337`AB'],
    ['|DCW|%U1', '`%U1'],
  ])('%s is %s', (line, characters) => {
    expect(code(line)).toBe(characters);
  });

  test('a blank operation repeats a declarative one', () => {
    expect(code(['|DCW|1', '||@B@', '|DC|3', '||4'])).toBe('`1`B34');
  });

  test('an actual label places a constant without moving the counter', () => {
    const { image } = assembled(sheet('89|DCW|123', '|DCW|@A@', '|END|333'));
    expect([show(image, 87, 89), show(image, 333, 333)]).toEqual(['`123', '`A']);
  });

  test('DA marks each record and field, and its labels carry its index register', () => {
    const lines = ['AREA|DA|2X4,X2,|,G', 'NAME||2,3', 'CODE||4', '|MCW|NAME,CODE+X0'];
    expect(code(lines)).toBe('` `   |` `   |`}`M3L5336');
    expect(addresses(...lines)).toEqual({ AREA: 333, NAME: 335, CODE: 336 });
  });

  test('a DA over the read area gives labels, but no word marks to break the loader', () => {
    const assembly = assemble(sheet('1|DA|1X80', 'CODE||6,7', '|DSA|CODE', '|END|333'));
    expect(show(assembly.image, 1, 335).trimStart()).toBe('`007');
    expect(said(assembly)).toEqual([expect.stringMatching(/^1:16 warning: word marks cannot be loaded/)]);
  });

  test('DA clears its area only when asked', () => {
    const over = (options) => code(['|DCW|@ABC@', '|ORG|333', `|DA|1X3${options}`]);
    expect([over(''), over(',C')]).toEqual(['`ABC', '`   ']);
  });
});

describe('literals', () => {
  test('short ones are stored once, long ones each time', () => {
    const lines = ['|A|+1', '|A|+1', '|A|@ABCDE@', '|A|@ABCDE@'];
    expect(code(lines)).toBe('`A349`A349`A354`A359`A`ABCDE`ABCDE');
    expect(code(lines, { shareLongLiterals: true })).toBe('`A349`A349`A354`A354`A`ABCDE');
  });

  test('an adjustment moves within a numeric literal, and is part of an address constant', () => {
    expect(code(['L|A|+100-2', '|A|+L+2'])).toBe('`A341`A346`10?`335');
  });

  test('an area-defining literal gives a label', () => {
    expect(code(['|MCW|1,WORK#3', '|A|WORK'])).toBe('`M001346`A346`   ');
  });

  test('LTORG and EX place the pool, and XFR does not', () => {
    const pool = (line) =>
      assembled(sheet('|A|+1', line, '|NOP|', '|END|333')).sourceMap.find(({ kind }) => kind === 'literal');
    expect(['|LTORG|500', '|EX|333', '|XFR|333'].map((line) => pool(line).address)).toEqual([500, 337, 338]);
  });
});

describe('addresses', () => {
  test('ORG', () => {
    expect(
      addresses(
        'A|DS|5',
        'OLD|ORG|*+X00',
        'B|H|',
        '|ORG|350',
        'C|H|',
        '|ORG|',
        'D|H|',
        '|ORG|*+2',
        'E|EQU|*',
      ),
    ).toEqual({ A: 337, OLD: 338, B: 400, C: 350, D: 401, E: 403 });
  });

  test('EQU and ORG may name labels further down', () => {
    expect(addresses('|ORG|B', 'A|H|', 'B|EQU|C+5', 'C|EQU|600')).toEqual({ A: 605, B: 605, C: 600 });
  });

  test('SFX makes short labels local, and leaves those of six characters alone', () => {
    const lines = ['|SFX|A', 'L|B|L', 'SHARED|B|L', '|SFX|B', 'L|B|L', '|B|SHARED'];
    expect(code(lines)).toBe('`B333`B333`B341`B337');
  });

  test('each location counter goes on from where it stopped', () => {
    expect(addresses('A|H|', '|LC|1', '|ORG|900', 'B|H|', '|LC|0', 'C|H|', '|LC|1', 'D|H|')).toEqual({
      A: 333,
      B: 900,
      C: 334,
      D: 901,
    });
  });

  test('a negative address loses its sign, with a warning', () => {
    const assembly = assemble(sheet('|CS|0-1,0', '|END|333'));
    expect(show(assembly.image, 333, 339)).toBe('`/001000');
    expect(said(assembly)).toEqual([
      '1:21 warning: the address -1 is assembled as 1; to count back, write 15999',
    ]);
  });
});

describe('core size', () => {
  const core = (lines, options) => assembled(sheet(...lines, '|END|333'), options).core;

  test('is the smallest that holds the program and its addresses', () => {
    expect(core(['|MCW|1399,15995+X1', '|H|9999,9999'])).toBe(1400);
    expect(core(['|CS|1400'])).toBe(2000);
    expect(core(['|DS|4000'])).toBe(8000);
  });

  test('is what the option names, or else the CTL card', () => {
    expect([core(['|CTL|63']), core(['|CTL|63'], { core: 2000 })]).toEqual([4000, 2000]);
  });

  test('must hold the program', () => {
    expect(assemble(sheet('|CTL|31', '|ORG|1397', '|DCW|123', '|END|333')).ok).toBe(true);
    expect(said(assemble(sheet('|CTL|31', '|ORG|1397', '|DCW|1234', '|DCW|5', '|END|333')))).toEqual([
      '3:16 error: the program does not fit in 1400 positions: it passes the end here, and reaches 1401',
    ]);
  });
});

describe('SPS', () => {
  test('goes through the same back end', () => {
    const sps = [
      '01010  * COPIES A CARD TO TAPE',
      '01020  FIRST R                         A REMARK',
      '01030        MCW%U1        0001       W',
      '01040        B  FIRST -0031           L',
      '01050        B  FIRST      TEXT  +002  ',
      '01060          .*     -003',
      '0107004TEXT  DCW*      A@ B',
      '0108002      DC *     -12',
      '0109001MARK  DCW0181   X',
      '0110005WORK  DS *',
      '01110  CODE  DS 0080',
      '0112003      DSA*          MARK  +001',
      '01130        ENDFIRST',
      '',
    ];
    const autocoder = sheet(
      ...[
        'FIRST|R|',
        '|WT|1,1',
        '|BER|FIRST-3+X1',
        '|BCE|FIRST,TEXT+2,',
        '|H|*-3',
        'TEXT|DCW|@A@ B@',
        '|DC|-12',
      ],
      ...['181|DCW|@X@', '|DS|5', '|DSA|182', '|END|FIRST'],
    );
    const assembly = assembled(sps.join('\n'), { language: 'sps' });
    expect(assembly.deck).toBe(assembled(autocoder).deck);
    expect(assembly.symbols.find(({ name }) => name === 'CODE').address).toBe(80);
  });

  test('ENT changes the language both ways', () => {
    expect(
      code(['|ENT|SPS', '             CC                       1', '             ENTAUTOCODER', '|CC|2']),
    ).toBe('`F1`F2');
  });
});

test('the symbols and the source map are plain data', () => {
  const assembly = assembled(sheet('GO|A|+1,SUM', '|H|GO', 'SUM|DCW|000', '|DS|2', '|END|GO'), {
    file: 'sum.s',
  });
  expect(structuredClone(assembly)).toEqual(assembly);
  expect(assembly).toMatchObject({ entry: 333, positionsUsed: 17, highestAddress: 349 });
  expect(assembly.symbols[1]).toEqual({
    name: 'SUM',
    address: 346,
    kind: 'constant',
    length: 3,
    index: 0,
    file: 'sum.s',
    line: 3,
  });
  expect(assembly.sourceMap.map(({ address, length, kind, line }) => [address, length, kind, line])).toEqual([
    [333, 7, 'instruction', 1],
    [340, 4, 'instruction', 2],
    [344, 3, 'constant', 3],
    [347, 2, 'reserved', 4],
    [349, 1, 'literal', 1],
  ]);
});
