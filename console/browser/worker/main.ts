// The worker's entry point. The machine runs here, so that no program can freeze the page.
import type { Request } from '../protocol.js';
import { MachineRoom } from './machine-room.js';

const room = new MachineRoom(
  (reply) => postMessage(reply),
  () => performance.now(),
);
let timer: ReturnType<typeof setTimeout> | undefined;

function turn(): void {
  const wait = room.turn();
  timer = wait === undefined ? undefined : setTimeout(turn, wait);
}

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  room.take(data);
  if (timer === undefined) turn();
});
