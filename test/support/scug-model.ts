// SCUG as docs/scug.md defines it, written the plain way, to hold the 1401 program against.

const blank = (text) => text.trim() === '';
/** Columns count from 1, and both ends are included. */
const columns = (card, first, last = first) => card.slice(first - 1, last);
const starts = (first, width, count) => Array.from({ length: count }, (_, index) => first + index * width);
const number = (text) => (/^\d\d$/.test(text) && text >= '01' && text <= '80' ? Number(text) : undefined);

function range(text) {
  const [first, last] = [number(text.slice(0, 2)), number(text.slice(2))];
  return first <= last ? { first, last } : undefined;
}

/** Each reader returns what it made of the card, and calls `fault` with the columns of all that is wrong. */
function readVariable(card, program, fault) {
  const name = columns(card, 1, 2).toUpperCase();
  const length = number(columns(card, 3, 4));
  if (!/V\d/.test(name) || name in program.variables) fault(1, 2);
  if (!length) fault(3, 4);
  program.variables[name] = columns(card, 5, 76).padEnd(80).slice(0, length);
}

function readType(card, program, fault) {
  if (!/\d/.test(card[1])) fault(1, 2);
  const tests = starts(3, 4, 18)
    .filter((at) => !blank(columns(card, at, at + 3)))
    .map((at) => {
      const column = number(columns(card, at + 1, at + 2));
      if (!column || !/[Nn ]/.test(columns(card, at))) fault(at, at + 3);
      return { not: columns(card, at) !== ' ', column, character: columns(card, at + 3) };
    });
  program.types.push({ name: `C${card[1]}`, tests });
}

function readFields(card, program, fault) {
  if (program.fields) fault(1, 1);
  program.fields = {};
  starts(2, 4, 10).forEach((at, digit) => {
    const text = columns(card, at, at + 3);
    if (!blank(text) && !(program.fields[`F${digit}`] = range(text))) fault(at, at + 3);
  });
}

function readAction(card, program, fault, firstOperation) {
  const target = columns(card, 2, 3);
  const room = target === 'PB' ? 80 : program.variables[target]?.length;
  if (!room && !blank(target)) fault(2, 3);
  if (!/[P ]/.test(card[3])) fault(4, 4);
  const conditions = starts(5, 3, 3).map((at) => {
    if (!/[N ]([BC]\d| {2})/.test(columns(card, at, at + 2))) fault(at, at + 2);
    return { not: columns(card, at) === 'N', name: columns(card, at + 1, at + 2) };
  });
  const operations = starts(firstOperation, 7, 9)
    .filter((at) => columns(card, at) !== ' ')
    .map((at) => {
      const [code, factor] = [columns(card, at), columns(card, at + 1, at + 2)];
      const result = range(columns(card, at + 3, at + 6));
      const defined = factor in program.variables || program.fields?.[factor];
      if (!room) fault(2, 3);
      if (!(code === 'B' || (/[LR]/.test(code) && defined)) || !(result?.last <= room)) fault(at, at + 6);
      return { code, factor, ...result };
    });
  return { target, punch: card[3] === 'P', conditions, operations };
}

function readProgram(cards, strict) {
  const program = { variables: {}, types: [], fields: undefined, actions: [], warnings: [] };
  for (const [index, card] of cards.entries()) {
    const line = index + 1;
    const spans = [];
    const fault = (first, last) => spans.push([first, last]);
    const kind = card[0].toUpperCase();
    const define = { V: readVariable, C: readType, F: readFields }[kind];
    if (kind === 'A') {
      const text = card.toUpperCase();
      let action = readAction(text, program, fault, 14);
      if (spans.length > 0 && /^ [LRB]/.test(text.slice(13))) {
        const asPunched = spans.splice(0);
        action = readAction(text, program, fault, 15);
        if (strict) fault(14, 15);
        if (spans.length > 0) spans.push(...asPunched);
        else program.warnings.push(line);
      }
      program.actions.push({ ...action, line });
    } else if (define) {
      if (program.actions.length > 0) fault(1, 2);
      define(card, program, fault);
      if (kind === 'C') program.types.at(-1).line = line;
    } else if (kind !== '@' && !blank(columns(card, 1, 76))) fault(1, 1);
    if (spans.length > 0) return { error: { line, spans } };
  }
  return program;
}

function run({ variables, types, fields = {}, actions }, data) {
  const punched = [];
  /** What a debugger should see as each action card is reached. */
  const trace = [];
  const typeOf = (card) =>
    types.find(({ tests }) =>
      tests.every(({ not, column, character }) => (card[column - 1] === character) !== not),
    )?.name;
  const field = (card, name) => fields[name] && columns(card, fields[name].first, fields[name].last);

  data.forEach((cb, index) => {
    const next = data[index + 1];
    const areas = Object.assign(variables, { PB: ' '.repeat(80) });
    const holds = (name) => {
      if (name[0] !== 'B') return blank(name) || typeOf(cb) === name;
      const key = `F${name[1]}`;
      return next === undefined || typeOf(next) !== typeOf(cb) || field(next, key) !== field(cb, key);
    };
    for (const { line, target, punch, conditions, operations } of actions) {
      const values = starts(0, 1, 10).map((digit) => areas[`V${digit}`]);
      trace.push({ line, dataCard: index + 1, cb, pb: areas.PB, cardType: typeOf(cb), variables: values });
      if (!conditions.every(({ not, name }) => holds(name) !== not)) continue;
      for (const { code, factor, first, last } of operations) {
        const width = last - first + 1;
        const value = code === 'B' ? '' : (field(cb, factor) ?? areas[factor]);
        const fitted =
          code === 'R' ? value.padStart(width).slice(-width) : value.padEnd(width).slice(0, width);
        areas[target] = areas[target].slice(0, first - 1) + fitted + areas[target].slice(last);
      }
      if (punch) punched.push(areas.PB);
    }
  });
  return { punched, trace };
}

/** `{ punched, warnings, trace }`, or `{ error }`. An error has a line and spans unless it is the lack of a # card. */
export function modelScug(lines, { strict = false } = {}) {
  const cards = lines.map((line) => line.padEnd(80));
  const end = cards.findIndex((card) => card[0] === '#');
  if (end < 0) return { error: {} };
  const program = readProgram(cards.slice(0, end), strict);
  return program.error ? program : { ...run(program, cards.slice(end + 1)), warnings: program.warnings };
}
