// Times whole processes, ours and SIMH's in turn, on the same decks. `npm run bench -- sieve` runs one workload.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { IBM1401, ROOT, SCUG } from '../support/cli.js';

const ROUNDS = Number(process.env.ROUNDS ?? 9);
const folder = mkdtempSync(join(tmpdir(), 'ibm1401-bench-'));
const read = (name) => readFileSync(join(folder, name), 'latin1');
const write = (name, text) => writeFileSync(join(folder, name), text);
const trimmed = (text) => text.replace(/ +$/gm, '');
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function timed(command, args) {
  const start = performance.now();
  // Some variables, such as NODE_EXTRA_CA_CERTS, double the time that Node takes to start.
  const options = {
    cwd: folder,
    env: { PATH: process.env.PATH },
    encoding: 'latin1',
    maxBuffer: 1 << 30,
    stdio: ['ignore', 'pipe', 'pipe'],
  };
  const { error, status, stdout, stderr } = spawnSync(command, args, options);
  if (error || status !== 0) throw new Error(`${command} ${args.join(' ')}: ${error?.message ?? stderr}`);
  return { seconds: (performance.now() - start) / 1000, output: stdout, stderr };
}

function node(...args) {
  return timed(process.execPath, args);
}

/** One run of SIMH for each deck. Gives the last one's paper or cards. */
function simh(decks, outputUnit) {
  let seconds = 0;
  for (const deck of decks) {
    for (const unit of ['lpt', 'cdp']) write(unit, '');
    write('simh.ini', `set cpu 16k\nat cdr ${deck}\nat lpt lpt\nat cdp cdp\nd ssa 1\nb cdr\nq\n`);
    seconds += timed('i1401', ['simh.ini']).seconds;
  }
  return { seconds, output: read(outputUnit) };
}

function program(name) {
  node(IBM1401, 'asm', `${ROOT}test/bench/${name}.s`, '-o', 'deck.cd');
  return { ours: () => node(IBM1401, 'run', 'deck.cd'), theirs: () => simh(['deck.cd'], 'lpt') };
}

function scugJob() {
  const data = (card) =>
    `${'DDDDM'[card % 5]}${String(card >> 3).padStart(7, '0')}${'CARD DATA '.repeat(7)}\n`;
  const cards = Array.from({ length: Number(process.env.CARDS ?? 400_000) }, (_, card) => data(card));
  write('job.scug', readFileSync(`${ROOT}test/bench/job.scug`, 'latin1') + cards.join(''));
  node(SCUG, 'job.scug', '--decks', 'decks');
  const passes = readdirSync(join(folder, 'decks')).length / 2;
  const decks = Array.from({ length: passes }, (_, pass) => `decks/${pass + 1}.in.cd`);
  return { ours: () => node(SCUG, 'job.scug'), theirs: () => simh(decks, 'cdp') };
}

/** Peak resident memory in MB. Linux's own `maxRSS` would start from that of this process. */
function peakMemory(...args) {
  write(
    'peak.cjs',
    "process.on('exit', () => console.error(require('fs').readFileSync('/proc/self/status', 'utf8')))",
  );
  return Number(/VmHWM:\s*(\d+)/.exec(node('-r', './peak.cjs', ...args).stderr)[1]) / 1024;
}

function compare(name, { ours, theirs }) {
  const rounds = Array.from({ length: ROUNDS }, () => [ours(), theirs()]);
  for (const [a, b] of rounds) {
    if (a.output === '' || trimmed(a.output) !== trimmed(b.output))
      throw new Error(`${name}: the outputs differ`);
  }
  const times = [0, 1].map((side) => rounds.map((round) => round[side].seconds));
  const [ourMedian, theirMedian] = times.map((seconds) => median(seconds).toFixed(2));
  const ratio = median(rounds.map(([a, b]) => a.seconds / b.seconds)).toFixed(2);
  // A shared machine only adds time, so the fastest runs are the least disturbed.
  const [ourBest, theirBest] = times.map((seconds) => Math.min(...seconds));
  const best = `${ourBest.toFixed(2)} / ${theirBest.toFixed(2)} s = ${(ourBest / theirBest).toFixed(2)}`;
  console.log(
    `${name.padEnd(18)} ours ${ourMedian} s   SIMH ${theirMedian} s   ratio ${ratio}   fastest ${best}`,
  );
}

function startUp() {
  const sample = [SCUG, `${ROOT}test/scug-1401/jobs/valid/manual-sample.scug`];
  const rounds = Array.from({ length: 4 * ROUNDS + 1 }, () => [
    node(...sample).seconds,
    node('-e', '0').seconds,
  ]);
  const ms = (side) => (1000 * median(rounds.map((round) => round[side]))).toFixed(0);
  const ratio = median(rounds.map(([a, b]) => a / b)).toFixed(2);
  console.log(`${'start-up'.padEnd(18)} scug ${ms(0)} ms   node ${ms(1)} ms   ratio ${ratio}`);
}

function memory() {
  const bare = peakMemory('-e', '0');
  const show = (name, peak) =>
    console.log(
      `${`memory, ${name}`.padEnd(24)} ${peak.toFixed(0)} MB   node ${bare.toFixed(0)} MB   ratio ${(peak / bare).toFixed(2)}`,
    );
  for (const name of PROGRAMS) {
    program(name);
    show(name, peakMemory(IBM1401, 'run', 'deck.cd'));
  }
  scugJob();
  show('scug', peakMemory(SCUG, 'job.scug'));
}

const PROGRAMS = ['sieve', 'long-arithmetic', 'report'];
const BENCHMARKS = {
  ...Object.fromEntries(PROGRAMS.map((name) => [name, () => compare(name, program(name))])),
  scug: () => compare('scug', scugJob()),
  'start-up': startUp,
  memory,
};

try {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}; medians of ${ROUNDS} rounds`);
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS)) {
    if (!(name in BENCHMARKS)) throw new Error(`choose from ${Object.keys(BENCHMARKS).join(', ')}`);
    BENCHMARKS[name]();
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
