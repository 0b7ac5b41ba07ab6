import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Runs SIMH's 1401 in a folder and returns what it wrote on its console. */
export function simh(folder, commands) {
  writeFileSync(join(folder, 'simh.ini'), [...commands, 'q', ''].join('\n'));
  return execFileSync('i1401', ['simh.ini'], {
    cwd: folder,
    encoding: 'latin1',
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: 60_000,
    maxBuffer: 1 << 28,
  });
}

/** Loads a deck (text, encoding A) in SIMH. `after` holds commands to give once it stops. */
export function simhLoad(folder, deck, { core = '4k', before = [], after = [] } = {}) {
  writeFileSync(join(folder, 'simh.cd'), deck);
  for (const name of ['simh.lpt', 'simh.cdp']) writeFileSync(join(folder, name), '');
  const attach = ['at cdr simh.cd', 'at lpt simh.lpt', 'at cdp simh.cdp'];
  const log = simh(folder, [`set cpu ${core}`, ...attach, 'd ssa 1', ...before, 'b cdr', ...after]);
  const read = (name) => (existsSync(join(folder, name)) ? readFileSync(join(folder, name), 'latin1') : '');
  return { log, printed: read('simh.lpt'), punched: read('simh.cdp') };
}

/** The storage that `e FROM-TO` commands showed in a log: address to character with its word mark. */
export function simhStorage(log) {
  return new Map([...log.matchAll(/^(\d+):\t([0-7]+)$/gm)].map((m) => [Number(m[1]), parseInt(m[2], 8)]));
}
