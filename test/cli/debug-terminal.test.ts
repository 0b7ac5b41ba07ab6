// The real screen, in the pseudo-terminal of a tmux server of the test's own.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { IBM1401 } from '../support/cli.js';
import { lacks } from '../support/tools.js';
import { workbench } from '../support/transcript.js';

const ESCAPE = '\x1b';
const COLOUR = new RegExp(`${ESCAPE}\\[(\\d+;)*([34][0-7]|9[0-7])m`);

function terminal(args, environment = 'NO_COLOR=') {
  const cwd = workbench();
  const tmux = (...words) =>
    execFileSync('tmux', ['-u', '-S', `${cwd}/tmux`, '-f', '/dev/null', ...words], { cwd, encoding: 'utf8' });
  const debug = `${environment} sh -c 'echo $$ >pid; exec "$@"' - '${process.execPath}' '${IBM1401}' debug ${args}`;
  const script = `echo before; stty -g >modes; ${debug}; echo "status $?"; stty -g | cmp - modes && echo same modes; read line`;
  tmux('set', '-g', 'status', 'off', ';', 'new-session', '-d', '-x', '80', '-y', '24', 'sh', '-c', script);
  onTestFinished(() => void tmux('kill-server'));
  const screen = (...flags) => tmux('capture-pane', '-p', ...flags);
  const shows = (pattern) => expect.poll(screen, { timeout: 60_000, interval: 100 }).toMatch(pattern);
  return {
    tmux,
    screen,
    shows,
    read: (name) => readFileSync(`${cwd}/${name}`, 'utf8'),
    async press(keys, pattern) {
      tmux('send-keys', ...[keys].flat());
      await shows(pattern);
    },
    async isGivenBack(status) {
      await shows(new RegExp(`^before\nstatus ${status}\nsame modes\n`));
      expect(tmux('display', '-p', '#{alternate_on} #{cursor_flag} #{wrap_flag}')).toBe('0 1 1\n');
    },
  };
}

describe.skipIf(lacks('tmux'))('debug on a terminal', () => {
  it('steps by one key, edits and completes a line, pages help, follows a resize, and quits', async () => {
    const { tmux, screen, shows, press, isGivenBack } = terminal('powers.s');
    await shows(/>15 {2}0333 {2}START[^]*\(1401\)\n$/);
    expect(screen().split('\n')).toHaveLength(25);
    expect(screen('-e')).toMatch(COLOUR);
    await press('Right', />16 {2}0337/);
    await press('Enter', />17 {2}0338/);
    await press('Left', />16 {2}0337/);
    await press('.', /I-Op: "\/" at 0337 to the op register/);
    await press(['brea', 'Tab', ' dou', 'Tab'], /\(1401\) break DOUBLE\n/);
    await press(['Enter', 'continue', 'Enter'], /\*>25 {2}0358/);
    await press(['stpe', 'Enter'], /did you mean step/);
    await press(['Up', 'Up'], /\(1401\) continue\n/);
    await press('Enter', /3 lines printed[^]* 1 +2\n/);
    await press(['help', 'Enter'], /> help\nMoving:/);
    await press('Enter', /disassemble/);
    await press('Escape', /─ storage/);
    tmux('resize-window', '-x', '160', '-y', '40');
    await shows(/^(.*\n){4}─ powers.s ─+ ─ storage.*\n(.*\n){34}\(1401\)\n$/);
    tmux('resize-window', '-x', '20', '-y', '5');
    await press(['print N', 'Enter'], /N 0407-0408: "01"/);
    tmux('resize-window', '-x', '80', '-y', '24');
    await press('C-d', /status/);
    await isGivenBack(0);
  });

  it('stops a tight loop at Ctrl-C, honours NO_COLOR, and ends in order when it is killed', async () => {
    const { screen, shows, press, read, isGivenBack } = terminal(
      'call.s --sense B --report r.json',
      'NO_COLOR=1',
    );
    await shows(/\(1401\)/);
    await press(['continue', 'Enter'], /RUNNING/);
    await press('C-c', /stopped at 0367/);
    await press(['print SUM', 'Enter'], /-188/);
    expect(screen('-e')).not.toMatch(COLOUR);
    expect(screen('-e')).toContain(`${ESCAPE}[4m`);
    process.kill(Number(read('pid')), 'SIGTERM');
    await isGivenBack(143);
    expect(JSON.parse(read('r.json')).address).toBe(367);
  });
});
