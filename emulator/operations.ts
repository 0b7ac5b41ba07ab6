import { CHARACTER, bcd } from './bcd.js';

/** The optional features, by the names that users give them, with IBM's. */
export const FEATURES = {
  'multiply-divide': 'Multiply-Divide',
  'high-low-equal': 'High-Low-Equal Compare',
  'sense-switches': 'Sense Switches',
  indexing: 'Indexing',
  'store-address': 'Store Address Register',
  'move-record': 'Move Record',
  'modify-address': 'Modify Address',
  'bit-test': 'Bit Test',
  'column-binary': 'Column Binary',
  'compressed-tape': 'Compressed Tape',
  'expanded-edit': 'Expanded Print Edit',
  'read-punch-release': 'Read-Punch Release',
} as const;
export type Feature = keyof typeof FEATURES;

/** One way to write an operation in Autocoder. */
export interface Mnemonic {
  readonly name: string;
  /** The d-character that the mnemonic supplies. */
  readonly d?: string;
}

export interface Operation {
  readonly opCode: string;
  readonly name: string;
  /** The first is the plain form. */
  readonly mnemonics: readonly Mnemonic[];
  /** The lengths that mean something; 8 stands for 8 or more. */
  readonly lengths: readonly number[];
  /** The d-characters that the processor accepts, where it does not take any. */
  readonly dCharacters?: string;
  readonly feature?: Feature;
}

const CHAINABLE = [1, 4, 7, 8];
const UNIT_RECORD = [1, 2, 4, 5];
const ANY_LENGTH = [1, 2, 3, 4, 5, 6, 7, 8];

/** `BE:S` is the mnemonic BE with the d-character S. */
function row(
  opCode: string,
  name: string,
  mnemonics: string,
  lengths: readonly number[],
  more: Pick<Operation, 'dCharacters' | 'feature'> = {},
): Operation {
  const forms = mnemonics.split(' ').map((form) => ({ name: form.split(':')[0], d: form.split(':').at(1) }));
  return { opCode, name, mnemonics: forms, lengths, ...more };
}

export const OPERATIONS: readonly Operation[] = [
  row('A', 'Add', 'A', CHAINABLE),
  row('S', 'Subtract', 'S', CHAINABLE),
  row('?', 'Zero and Add', 'ZA', CHAINABLE),
  row('!', 'Zero and Subtract', 'ZS', CHAINABLE),
  row('@', 'Multiply', 'M', CHAINABLE, { feature: 'multiply-divide' }),
  row('%', 'Divide', 'D', CHAINABLE, { feature: 'multiply-divide' }),
  row('#', 'Modify Address', 'MA', CHAINABLE, { feature: 'modify-address' }),

  row('M', 'Move Characters', 'MCW MLC', CHAINABLE),
  row('L', 'Load Characters', 'LCA MLCWA', CHAINABLE),
  row('D', 'Move Numerical', 'MN MLNS', CHAINABLE),
  row('Y', 'Move Zone', 'MZ MLZS', CHAINABLE),
  row('P', 'Move Record', 'MCM MRCM', CHAINABLE, { feature: 'move-record' }),
  row('X', 'Move and Insert Zeros', 'MIZ', CHAINABLE, { feature: 'compressed-tape' }),
  row('Z', 'Move and Suppress Zeros', 'MCS', CHAINABLE),
  row('E', 'Move and Edit', 'MCE', CHAINABLE),
  row(',', 'Set Word Mark', 'SW', [1, 4, 7]),
  row(')', 'Clear Word Mark', 'CW', CHAINABLE),
  row('/', 'Clear Storage', 'CS', [1, 4, 7]),
  row('Q', 'Store A-Address Register', 'SAR', CHAINABLE, { feature: 'store-address' }),
  row('H', 'Store B-Address Register', 'SBR', CHAINABLE, { feature: 'store-address' }),

  row('C', 'Compare', 'C', CHAINABLE),
  row('B', 'Branch', 'B BIN BCE BU:/ BE:S BL:T BH:U BAV:Z BLC:A BC9:9 BCV:@', [1, 4, 5, 7, 8]),
  row('V', 'Branch if Word Mark or Zone', 'BWZ BW:1 BM:K', [1, 4, 7, 8]),
  row('W', 'Branch if Bit Equal', 'BBE', [1, 4, 7, 8], { feature: 'bit-test' }),
  row('N', 'No Operation', 'NOP', ANY_LENGTH),
  row('.', 'Halt', 'H', ANY_LENGTH),

  row('1', 'Read a Card', 'R RCB:C', UNIT_RECORD, { dCharacters: 'C' }),
  row('2', 'Write a Line', 'W WM:)', UNIT_RECORD, { dCharacters: ')S' }),
  row('3', 'Write and Read', 'WR', UNIT_RECORD, { dCharacters: ')S' }),
  row('4', 'Punch a Card', 'P PCB:C', UNIT_RECORD, { dCharacters: 'C' }),
  row('5', 'Read and Punch', 'RP', UNIT_RECORD, { dCharacters: 'C' }),
  row('6', 'Write and Punch', 'WP', UNIT_RECORD, { dCharacters: ')S' }),
  row('7', 'Write, Read and Punch', 'WRP', UNIT_RECORD, { dCharacters: ')S' }),
  row('8', 'Start Read Feed', 'SRF', [1, 4], { feature: 'read-punch-release' }),
  row('9', 'Start Punch Feed', 'SPF', [1, 4], { feature: 'read-punch-release' }),
  row('K', 'Select Stacker', 'SS SSB', [2, 5], { dCharacters: '1248$.)' }),
  row('F', 'Control Carriage', 'CC CCB', [2, 5]),
  row('U', 'Control Unit', 'CU', [5]),
];

const BY_OP_CODE = new Map(OPERATIONS.map((operation) => [bcd(operation.opCode), operation]));

export function operationFor(character: number): Operation | undefined {
  return BY_OP_CODE.get(character & CHARACTER);
}
