import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const IBM1401 = `${ROOT}dist/cli/ibm1401.js`;
export const SCUG = `${ROOT}dist/cli/scug.cjs`;

/** Runs the built command, as a user would. Options are those of spawnSync: `input`, `cwd`, `env`. */
export function ibm1401(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [IBM1401, ...args], {
    cwd: ROOT,
    encoding: 'utf8',
    timeout: 100_000,
    maxBuffer: 1 << 28,
    ...options,
  });
  return { status, stdout, stderr };
}
