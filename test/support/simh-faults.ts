// Where SIMH 3.8 departs from IBM, and how we know. `spoils` names the parts of the outcome that may then differ.
// A case that spoils `all` is not given to SIMH, which would run off the end of storage, or for ever.
const isMinus = (field) => /[!J-R]$/.test(field);
const isZero = (field) => /^[0?!]*$/.test(field);

/** The part of an edit word that is left when the data runs out. */
function leftStatus(data, word) {
  let [at, taken, filling] = [word.length, 0, ''];
  while (at > 0 && taken < data.length) {
    const control = word[--at];
    if (taken > 0 && filling === '' && '*$'.includes(control)) filling = control;
    if (` 0${filling}`.includes(control)) taken++;
  }
  return word.slice(0, at);
}

export const SIMH_FAULTS = [
  {
    fault: 'runs past the sign of a dividend that is shorter than its divisor',
    evidence: "IBM's diagnostic 3210A, where the B bit of the units position ends every divide",
    when: ({ op, a, b }) => op === '%' && b.length - a.length - 1 < a.length,
    spoils: ['all'],
  },
  {
    fault: 'changes the B-field when the divisor is zero',
    evidence: "IBM's diagnostic 3210A, cards 57 and 59",
    when: ({ op, a }) => op === '%' && isZero(a),
    spoils: ['all'],
  },
  {
    fault: "gives the remainder the divisor's sign",
    evidence: "IBM's diagnostic 3210A, cards 51-54, where it has the dividend's",
    when: ({ op, a, b }) => op === '%' && isMinus(a) !== isMinus(b),
    spoils: ['storage'],
  },
  {
    fault: 'misses the overflow of a one-position add',
    evidence: "IBM's diagnostic 0360A: a carry out of the B-field is an overflow (later SIMH releases agree)",
    when: ({ op, bLength }) => 'AS'.includes(op) && bLength === 1,
    spoils: ['overflow'],
  },
  {
    fault: 'lets index tags into the carry of Modify Address',
    evidence: "IBM's diagnostic 3700A, where tags take no part in the sum",
    when: ({ op, a, b }) => op === '#' && /\D/.test(a[1] + b[1]),
    spoils: ['bAddress'],
  },
  {
    fault: 'takes an A-cycle after the last position of an edit word',
    evidence: "Data Flow, Move Characters and Edit: the B-field's word mark ends the forward scan",
    when: ({ op, a, b }) => op === 'E' && leftStatus(a, b) === '',
    spoils: ['aAddress'],
  },
  {
    fault: 'keeps a zero that is left of the data in an edit word',
    evidence: 'Data Flow, Move Characters and Edit, B-cycle 12: a zero there becomes a blank',
    when: ({ op, a, b }) => op === 'E' && leftStatus(a, b).includes('0'),
    spoils: ['storage', 'bAddress'],
  },
  {
    fault: 'does not suppress zeros again after a % in an edit word',
    evidence: 'Data Flow, Reverse-Scan Operation: any other character turns suppression on again',
    when: ({ op, b }) => op === 'E' && /%.*0/.test(b),
    spoils: ['storage', 'bAddress'],
  },
  {
    fault: 'blanks a decimal point between digits when it floats a dollar sign',
    evidence: "IBM's diagnostic 0370D, where the point goes only when every digit is zero",
    when: ({ op, b }) => op === 'E' && b.includes('$') && /\..*0/.test(b),
    spoils: ['storage', 'bAddress'],
  },
];
