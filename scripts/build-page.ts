// Builds the browser console into dist/console/: a folder that needs nothing else, not even a server.
import { copyFileSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { type BuildOptions, type Metafile, build } from 'esbuild';
import { FILE_LIST, type FileList } from '../console/browser/file-list.js';
import type { TextFile } from '../console/browser/protocol.js';
import { innerLoop } from './inner-loop.js';

const SOURCE = 'console/browser';
const OUTPUT = 'dist/console';
const BUNDLE = { bundle: true, minify: true, format: 'iife', target: 'es2022' } satisfies BuildOptions;

function exampleFiles(): TextFile[] {
  return readdirSync('examples')
    .filter((name) => /\.(scug|s|sps|cd|mac)$/.test(name))
    .sort()
    .map((name) => ({ name, text: readFileSync(`examples/${name}`, 'utf8') }));
}

/** The notices of the packages whose code or fonts are in the bundle. */
export function licences({ inputs }: Metafile): string {
  const folders = Object.keys(inputs).flatMap(
    (path) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].sort().map((folder) => {
    const name = folder.replace(/.*node_modules\//, '');
    const file = readdirSync(folder).find((entry) => /^license$/i.test(entry)) ?? 'LICENSE';
    return `${name}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`;
  });
  return [readFileSync('LICENSE', 'utf8'), ...notices].join(`\n${'-'.repeat(80)}\n`);
}

export async function page(): Promise<void> {
  rmSync(OUTPUT, { recursive: true, force: true });
  mkdirSync(OUTPUT, { recursive: true });
  // The worker's code goes inside the page's: a page opened as a file may not load a worker from another.
  const worker = await build({
    ...BUNDLE,
    entryPoints: [`${SOURCE}/worker/main.ts`],
    write: false,
    plugins: [innerLoop],
  });
  const { metafile } = await build({
    ...BUNDLE,
    entryPoints: [`${SOURCE}/page/main.ts`, `${SOURCE}/styles/page.css`].map((path) => ({
      in: path,
      out: 'page',
    })),
    outdir: OUTPUT,
    loader: { '.woff2': 'dataurl' },
    define: {
      WORKER_CODE: JSON.stringify(worker.outputFiles[0].text),
      EXAMPLE_FILES: JSON.stringify(exampleFiles()),
    },
    metafile: true,
  });
  copyFileSync(`${SOURCE}/index.html`, `${OUTPUT}/index.html`);
  writeFileSync(`${OUTPUT}/${FILE_LIST}`, JSON.stringify({ version: 1, files: [] } satisfies FileList));
  writeFileSync(`${OUTPUT}/LICENSES.txt`, licences(metafile));
}
