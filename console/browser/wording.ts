import { type Diagnostic, InputError } from '../../emulator/diagnostic.js';
import type { Status } from './protocol.js';

export function grouped(count: number): string {
  return count.toLocaleString('en');
}

export function plural(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** A message of the command line's, as a sentence. */
export function sentence(message: string): string {
  return message.charAt(0).toUpperCase() + message.slice(1) + (/[.?]$/.test(message) ? '' : '.');
}

/** The first error or, if there is none, the first warning. */
export function diagnosticStatus(diagnostics: readonly Diagnostic[]): Status {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const { severity, file, line, column, cause } = errors.at(0) ?? diagnostics[0];
  const more = errors.length > 1 ? ` (And ${plural(errors.length - 1, 'more error')}.)` : '';
  return {
    tone: errors.length > 0 ? 'bad' : 'plain',
    text: sentence(`${severity} in ${file}, line ${line}, column ${column}: ${cause}`) + more,
    place: { file, line, column },
  };
}

export function faultStatus(error: unknown): Status {
  if (error instanceof InputError && error.diagnostics.length > 0) return diagnosticStatus(error.diagnostics);
  return { tone: 'bad', text: `Error: ${error instanceof Error ? error.message : String(error)}.` };
}
