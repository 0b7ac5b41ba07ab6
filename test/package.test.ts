// Installs the package outside the checkout, and uses it there.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { ROOT } from './support/cli.js';
import { JOBS } from './support/scug-jobs.js';
import { scratchFolder } from './support/tools.js';

const LIBRARY_USER = `import { runScug } from 'ibm1401';
console.log(runScug('F0102\\nAPBP         RF00104\\n#\\nOK\\n').punched[0].trimEnd());`;

function call(cwd, command, args, input = '') {
  return execFileSync(command, args, { cwd, input, encoding: 'utf8', stdio: 'pipe' });
}

function copyOfCheckout() {
  const folder = scratchFolder();
  const filter = (path) => !['node_modules', '.git'].includes(relative(ROOT, path));
  cpSync(ROOT, folder, { recursive: true, filter });
  return folder;
}

function installAndUse(...args) {
  const home = scratchFolder();
  writeFileSync(join(home, 'package.json'), '{}');
  call(home, 'npm', ['install', '--no-audit', '--no-fund', ...args]);
  const [job, punched] = ['scug', 'punched'].map((end) =>
    readFileSync(`${JOBS}/valid/manual-sample.${end}`, 'utf8'),
  );
  expect(call(home, 'node_modules/.bin/scug', [], job)).toBe(punched);
  expect(call(home, 'node_modules/.bin/ibm1401', ['scug'], job)).toBe(punched);
  expect(call(home, 'node_modules/.bin/ibm1401', ['run', 'node_modules/ibm1401/examples/hello.s'])).toMatch(
    /HELLO/,
  );
  expect(call(home, process.execPath, ['--input-type=module'], LIBRARY_USER)).toBe('  OK\n');
}

describe('the package', () => {
  it('installs from npm pack', () => {
    const copy = copyOfCheckout();
    const manifest = JSON.parse(readFileSync(join(copy, 'package.json'), 'utf8'));
    // It is built already, and its dependencies are at hand.
    writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
    const tarball = call(copy, 'npm', ['pack', '--silent']).trim();
    const dependencies = Object.keys(manifest.dependencies).map((name) => `${ROOT}node_modules/${name}`);
    installAndUse('--offline', '--ignore-scripts', join(copy, tarball), ...dependencies);
  });

  // npm fetches the build tools and builds it all, which is too slow for every run.
  it.runIf(process.env.CI)('installs from a git URL', { timeout: 600_000 }, () => {
    const copy = copyOfCheckout();
    const git = (...args) =>
      call(copy, 'git', ['-c', 'user.name=test', '-c', 'user.email=test@invalid', ...args]);
    git('init');
    git('add', '.');
    git('commit', '--no-gpg-sign', '-m', 'All');
    installAndUse(`git+${pathToFileURL(copy).href}`);
  });
});
