// The branches, Halt and No Operation. The d-character is in the A-register, where a chained test finds it again.
import { formatRegister } from '../address-register.js';
import { CHARACTER, DATA, WORD_MARK, ZONE, glyph } from '../bcd.js';
import type { Execution } from '../execution.js';
import type { Processor } from '../processor.js';

export function characterEqual(character: number, d: number): boolean {
  return ((character ^ d) & DATA) === 0;
}

/** The 1 bit of the d-character asks for a word mark, and its 2 bit for its own zone. */
export function markOrZone(character: number, d: number): boolean {
  return (
    ((d & 1) !== 0 && (character & WORD_MARK) !== 0) || ((d & 2) !== 0 && ((character ^ d) & ZONE) === 0)
  );
}

export function bitEqual(character: number, d: number): boolean {
  return (character & d & CHARACTER) !== 0;
}

function testing(holds: (character: number, d: number) => boolean): Execution {
  return {
    cycle(cpu) {
      if (holds(cpu.bCycle(0), cpu.aRegister)) return cpu.branch();
      cpu.bAddress = cpu.stepped(-1);
      cpu.finish();
    },
  };
}

enum Indicator {
  Always = 0o00,
  Unequal = 0o21,
  Equal = 0o22,
  Low = 0o23,
  High = 0o24,
  Overflow = 0o31,
}

/** Tests one of the processor's own indicators; undefined if the d-character names none of them. */
export function processorIndicator(cpu: Processor, d: Indicator): boolean | undefined {
  switch (d) {
    case Indicator.Always:
      return true;
    case Indicator.Unequal:
      return cpu.comparison === 'low' || cpu.comparison === 'high';
    case Indicator.Equal:
      return cpu.comparison === 'equal';
    case Indicator.Low:
      return cpu.comparison === 'low';
    case Indicator.High:
      return cpu.comparison === 'high';
    case Indicator.Overflow: {
      const { overflow } = cpu;
      cpu.overflow = false;
      return overflow;
    }
    default:
      return undefined;
  }
}

/** An indicator that the machine does not have is never on. */
function indicator(cpu: Processor, d: number): boolean {
  const name = glyph(d);
  if ('STU'.includes(name)) cpu.require('high-low-equal', `the d-character ${name}`);
  if ('BCDEFG'.includes(name)) {
    cpu.require('sense-switches', `the d-character ${name}`);
    return cpu.sense.includes(name);
  }
  return processorIndicator(cpu, d) ?? cpu.indicators.get(d)?.() ?? false;
}

/** 4 characters branch always, 5 on an indicator, and the rest if the character at the B-address is d. */
export const branch: Execution = {
  begin(cpu) {
    if (cpu.instructionLength === 4) cpu.branch();
    else if (cpu.instructionLength !== 5) return;
    else if (indicator(cpu, cpu.aRegister & CHARACTER)) cpu.branch();
    else cpu.finish();
  },
  ...testing(characterEqual),
};

export const branchIfMarkOrZone = testing(markOrZone);
export const branchIfBitEqual = testing(bitEqual);

export const noOperation: Execution = { begin: (cpu) => cpu.finish() };

/** The 4-character form branches when Start is pressed. */
export const halt: Execution = {
  begin(cpu) {
    cpu.branching = cpu.instructionLength === 4;
    cpu.finish();
    cpu.stop('halt', `the I-address is ${formatRegister(cpu.iAddress)}`);
  },
};
