// What the status line says, in words for someone who has never seen a 1401.
import { formatAddress } from '../../../emulator/address.js';
import { instructionName } from '../../model/forward.js';
import type { Pause } from '../../model/goals.js';
import type { Session } from '../../model/session.js';
import type { Status } from '../protocol.js';
import { grouped, plural, sentence } from '../wording.js';

const GOES_ON: readonly Pause['reason'][] = [
  'done',
  'paused',
  'breakpoint',
  'watch',
  'address-stop',
  'beginning',
  'not-found',
];

/** Whether the program is merely held, so that Run should go on rather than begin again. */
export function goesOn({ reason }: Pause): boolean {
  return GOES_ON.includes(reason);
}

export function plain(text: string): Status {
  return { tone: 'plain', text };
}

export function readyStatus(session: Session, name: string): Status {
  if (!goesOn(session.pause)) return pauseStatus(session);
  const { cpu, program } = session;
  if (program.mainFile === undefined)
    return plain(`${name} is in the 1402, and its first card is read. Press Run.`);
  const start = formatAddress(cpu.currentAddress);
  return plain(
    `${name} is assembled and loaded in ${grouped(cpu.core)} positions, and starts at ${start}. Press Run.`,
  );
}

export function runningStatus(session: Session): Status {
  return plain(session.searching ? 'Going back…' : 'Running.');
}

export function pauseStatus(session: Session): Status {
  const { pause, cpu, system, instruction } = session;
  // The command line's advice names its flags; here the CTL card sets the size.
  const message = pause.message.replace(/--core (\d+)/, 'a machine of $1').replace(/; --.*/, '');
  if (message === '') {
    const next = instructionName(cpu, cpu.currentAddress);
    return plain(
      cpu.betweenInstructions ? `Next instruction: ${next}.` : `After the ${cpu.lastCycle} cycle of ${next}.`,
    );
  }
  const text = sentence(message);
  if (goesOn(pause)) return plain(text);
  if (pause.reason === 'halt' || pause.reason === 'hopper-empty') {
    const { linesPrinted, cardsPunched } = system.statistics();
    const made = `${plural(linesPrinted, 'line')} printed, ${plural(cardsPunched, 'card')} punched`;
    const advice =
      pause.reason === 'halt' ? 'START on the console goes on' : 'Add cards and press START to go on';
    return { tone: 'good', text: `${text} ${made}. ${advice}.` };
  }
  const place = instruction?.calledFrom ?? instruction;
  return { tone: 'bad', text, place: place && { file: place.file, line: place.line, column: 1 } };
}
