// The page's entry point: starts the worker, and joins it to the panel, the desk and the views.
import type { Frame, Reply, Request, TextFile } from '../protocol.js';
import { CardView } from './card-view.js';
import { Desk } from './desk.js';
import { byId, download } from './dom.js';
import { FieldsView } from './fields-view.js';
import { Floor } from './floor.js';
import { MediaView } from './media-view.js';
import { Panel } from './panel.js';
import { PaperView } from './paper-view.js';
import { StorageView } from './storage-view.js';
import { Toolbar } from './toolbar.js';
import { TypewriterView } from './typewriter-view.js';

// The build puts these in.
declare const WORKER_CODE: string;
declare const EXAMPLE_FILES: readonly TextFile[];

const worker = new Worker(URL.createObjectURL(new Blob([WORKER_CODE], { type: 'text/javascript' })));

function post(request: Request): void {
  worker.postMessage(request);
}

/** The machine hears of the last keystroke before it hears of anything else. */
function send(request: Request): void {
  desk.flush();
  post(request);
}

function look(): void {
  post({ type: 'look', sight: floor.sight });
}

/** Until the user picks a view, the one where the output is comes forward. */
let viewIsFree = true;
let beforeRun = true;

const desk = new Desk(EXAMPLE_FILES, {
  send: post,
  onProgram() {
    viewIsFree = true;
    cards.begin();
  },
});
const toolbar = new Toolbar(send, (place) => desk.editor.goTo(place));
const panel = new Panel(byId('panel'), send);
const cards = new CardView(send, look, () => desk.addCards(beforeRun));
const paper = new PaperView(send, look);
const storage = new StorageView((address) => panel.dial(address));
const media = new MediaView(send, look, (unit) => desk.pickImage(unit));
const typewriter = new TypewriterView(send, look);
const floor = new Floor([cards, paper, media, typewriter, storage, new FieldsView()], look);
byId('views').addEventListener('click', () => (viewIsFree = false));

let stopsShown = 0;
let resultShown: Frame['result'];

function show(frame: Frame): void {
  const running = frame.state === 'running';
  const result = frame.state === 'fresh' ? undefined : frame.result;
  beforeRun = frame.state === 'fresh';
  if (result && result !== resultShown) {
    if (result === 'cards') cards.offer('NP');
    if (viewIsFree) floor.turnTo({ cards, paper, typewriter }[result]);
  }
  resultShown = result;
  toolbar.show(frame);
  panel.show(frame.panel, running);
  floor.show(frame);
  media.notice(frame);
  // The end of a run is no reason to turn away from the data that the user is editing.
  desk.editor.showCurrent(frame.places, frame.stops !== stopsShown && frame.state !== 'ended');
  stopsShown = frame.stops;
}

let nextFrame: Frame | undefined;

function showSoon(frame: Frame): void {
  if (nextFrame === undefined) {
    requestAnimationFrame(() => {
      show(nextFrame ?? frame);
      nextFrame = undefined;
      look();
    });
  }
  nextFrame = frame;
}

worker.addEventListener('message', ({ data: reply }: MessageEvent<Reply>) => {
  switch (reply.type) {
    case 'frame':
      return showSoon(reply.frame);
    case 'diagnostics':
      return desk.editor.showDiagnostics(reply.diagnostics);
    case 'reference':
      return desk.editor.addReference(reply.file);
    case 'restored':
      panel.set(reply.switches);
      return desk.showRestored(reply.files);
    case 'download':
      return download(reply.name, reply.content);
  }
});
worker.addEventListener('error', ({ message }) =>
  toolbar.say({
    tone: 'bad',
    text: `The machine has failed (${message}). Reload the page; your text is kept.`,
  }),
);

void desk.begin();
