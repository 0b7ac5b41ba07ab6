// Builds dist/. With arguments (`npm run build -- cli`), only the steps named.
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { assembleScug } from './assemble-scug.js';
import { innerLoop, sealedInnerLoop } from './inner-loop.js';
import { page } from './build-page.js';

const COMMANDS = ['ibm1401', 'scug'];

async function library(): Promise<void> {
  rmSync('dist/library', { recursive: true, force: true });
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.library.json'], { stdio: 'inherit' });
  writeFileSync('dist/library/emulator/whole-instructions.js', await sealedInnerLoop());
}

/** Bundled, since Node opens a few files much sooner than many; split, so a subcommand loads only its own. */
async function cli(): Promise<void> {
  rmSync('dist/cli', { recursive: true, force: true });
  await build({
    entryPoints: COMMANDS.map((name) => ({ in: `cli/bin/${name}.ts`, out: name })),
    outdir: 'dist/cli',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    packages: 'external',
    plugins: [innerLoop],
  });
  for (const name of COMMANDS) chmodSync(`dist/cli/${name}.js`, 0o755);
}

const STEPS: Record<string, () => void | Promise<void>> = {
  library,
  cli,
  page,
};

// Every step imports what this makes.
assembleScug();
const wanted = process.argv.slice(2);
for (const [name, step] of Object.entries(STEPS)) {
  if (wanted.length === 0 || wanted.includes(name)) await step();
}
