import { spawn } from 'node:child_process';
import { statSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { type Command, InvalidArgumentError } from 'commander';
import { attempt, readBytes } from '../files.js';
import { UsageError, say } from '../messages.js';
import { LOOPBACK, servePage } from '../page-server.js';

interface ConsoleOptions {
  readonly port?: number;
  readonly open: boolean;
}

/** Beside dist/cli/, where this module is bundled. */
const PAGE_FOLDER = fileURLToPath(new URL('../console', import.meta.url));
/** A browser keeps the user's text by port, so the default is the same each time. */
const USUAL_PORT = 1401;

const EXAMPLES = `
Examples:
  ibm1401 console                       the machine room, with its examples
  ibm1401 console job.scug              with a SCUG job in the editor
  ibm1401 console payroll.s march.cd    with a program, and its data behind it

The page needs no server. To publish it, copy ${PAGE_FOLDER} to any static host.`;

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('Give a number up to 65535.');
  return Number(text);
}

export function define(command: Command): void {
  command
    .argument('[files...]', 'a SCUG job, or source, macros, decks and tapes, or a snapshot')
    .option('--port <number>', `0 takes any free port (default: ${USUAL_PORT}, if it is free)`, parsePort)
    .option('--no-open', 'print the address, but open no browser')
    .addHelpText('after', EXAMPLES)
    .action(serve);
}

async function serve(paths: readonly string[], { port, open }: ConsoleOptions): Promise<void> {
  paths.forEach(checkReadable);
  const server = await servePage(PAGE_FOLDER, paths, port === undefined ? [USUAL_PORT, 0] : [port]);
  const url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
  process.stdout.write(`${url}\n`);
  say('note', 'the console is at that address until you press Ctrl-C');
  if (open) openInBrowser(url);
}

/** A file is read again at each reload, which a pipe cannot be. */
function checkReadable(path: string): void {
  const stat = attempt('read', path, () => statSync(path));
  if (!stat.isFile() && !stat.isDirectory())
    throw new UsageError(`cannot serve ${path}: it is not a plain file`);
  readBytes(path);
}

function openInBrowser(url: string): void {
  const openers: Partial<Record<NodeJS.Platform, string[]>> = {
    darwin: ['open'],
    win32: ['rundll32', 'url.dll,FileProtocolHandler'],
  };
  const [program, ...args] = openers[process.platform] ?? ['xdg-open'];
  const failed = (): void => say('note', 'no browser could be started; open the address in one yourself');
  spawn(program, [...args, url], { stdio: 'ignore', detached: true })
    .on('error', failed)
    .on('exit', (status) => status && failed())
    .unref();
}
