import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { PASS_NAMES } from '../../scug-1401/pass-names.js';
import { ROOT, ibm1401 } from '../support/cli.js';

const page = (name) => readFileSync(`${ROOT}docs/${name}`, 'utf8');

describe('docs/scug-passes.md', () => {
  it.each(PASS_NAMES)('gives the positions that the assembler reports for %s', (pass) => {
    const row = new RegExp(`^\\| \`${pass}\` +\\| +(\\d+) \\| +(\\d+) \\|`, 'm');
    const [, used, highest] = row.exec(page('scug-passes.md'));
    const { stdout } = ibm1401(['asm', '-s', `scug-1401/autocoder/${pass}.s`, '-o', '/dev/null']);
    expect(stdout).toContain(`\n${used} of 1400 positions used, up to ${highest}\n`);
  });
});
