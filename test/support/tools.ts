import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { onTestFinished } from 'vitest';

export function findTool(name) {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));
}

/** For `describe.skipIf(lacks('i1401'))`. In CI nothing is skipped: a missing tool fails the test. */
export function lacks(name) {
  return !process.env.CI && findTool(name) === undefined;
}

/** An empty folder that is removed when the current test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'ibm1401-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
