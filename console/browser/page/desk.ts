// The programmer's desk: the menu of programs, the editor, and the files that come and go.
import { readText } from '../../../peripherals/text-reader.js';
import { isSnapshot } from '../../model/snapshot.js';
import { programFirst } from '../file-kinds.js';
import type { Request, Status, TextFile } from '../protocol.js';
import { faultStatus } from '../wording.js';
import { byId, download, html, setText } from './dom.js';
import { Editor } from './editor.js';
import { type RawFile, acceptDrops, pickFiles, readFiles, servedFiles } from './file-intake.js';
import { type Program, Shelf } from './shelf.js';

/** The pause in typing after which the text is kept and checked. */
const TYPING_MS = 400;

export interface DeskEvents {
  send(request: Request): void;
  /** Another program is on the desk. */
  onProgram(files: readonly TextFile[]): void;
}

function asText({ name, bytes }: RawFile): TextFile {
  return { name, text: readText(bytes, name) };
}

export class Desk {
  readonly editor = new Editor({ onEdit: () => this.edited(), onBreakpoints: () => this.sendBreakpoints() });
  private readonly menu = byId<HTMLSelectElement>('programs');
  private readonly shelf: Shelf;
  private program: Program;
  private typing: ReturnType<typeof setTimeout> | undefined;

  constructor(
    examples: readonly TextFile[],
    private readonly events: DeskEvents,
  ) {
    this.shelf = new Shelf(examples);
    this.program = this.shelf.find(this.shelf.current);
    this.menu.addEventListener('change', () => this.open(this.shelf.find(this.menu.value)));
    const openFiles = (files: File[]): void => void this.reporting(() => this.openFiles(files));
    acceptDrops(openFiles);
    byId('open').addEventListener('click', () => pickFiles(openFiles));
    byId('revert').addEventListener('click', () => this.discard());
    byId('save-file').addEventListener('click', () => {
      const file = this.editor.fileShown;
      if (file) download(file.name, file.text);
    });
    addEventListener('pagehide', () => this.flush());
  }

  /** Opens the files named on the command line, or else the program that was open last. */
  async begin(): Promise<void> {
    let opened = false;
    const fault = await this.attempt(async () => {
      const files = (await readFiles(await servedFiles())).map(asText);
      if (files.length === 0) return;
      const snapshot = files.find(({ text }) => isSnapshot(text));
      const served = snapshot ? this.program.id : this.shelf.addServed(files);
      // A reload stays with the program in hand; a new tab shows what was asked for.
      const reloaded = (history.state as { served?: string } | null)?.served === served;
      history.replaceState({ served }, '');
      this.open(this.shelf.find(reloaded ? this.shelf.current : served));
      if (snapshot) this.events.send({ type: 'restore', file: snapshot });
      opened = true;
    });
    if (!opened) this.open(this.program);
    if (fault) this.events.send({ type: 'say', status: fault });
  }

  /** Hands over any text still being typed. */
  flush(): void {
    if (this.typing === undefined) return;
    clearTimeout(this.typing);
    this.typing = undefined;
    this.program = { ...this.program, files: this.editor.files };
    this.events.send({ type: 'edit', files: this.program.files });
    this.sendBreakpoints();
    this.keep();
  }

  addCards(): void {
    pickFiles((files) => {
      void this.reporting(async () => {
        for (const file of await readFiles(files))
          this.events.send({ type: 'add-cards', file: asText(file) });
      });
    });
  }

  /** Shows the source that came with a snapshot. The machine has it already. */
  showRestored(files: readonly TextFile[]): void {
    this.lay(this.shelf.newProgram(files));
    this.keep();
  }

  private async openFiles(picked: readonly File[]): Promise<void> {
    const files = programFirst((await readFiles(picked)).map(asText));
    const snapshot = files.find(({ text }) => isSnapshot(text));
    if (snapshot) return this.events.send({ type: 'restore', file: snapshot });
    if (files.length === 0) return;
    this.open(this.shelf.newProgram(files));
    this.keep();
  }

  private open(program: Program): void {
    this.lay(program);
    this.events.send({ type: 'open', files: program.files });
  }

  private lay(program: Program): void {
    this.flush();
    this.program = program;
    this.shelf.current = program.id;
    this.editor.setFiles(program.files);
    this.showMenu();
    this.events.onProgram(program.files);
  }

  private edited(): void {
    clearTimeout(this.typing);
    this.typing = setTimeout(() => this.flush(), TYPING_MS);
  }

  private sendBreakpoints(): void {
    this.flush();
    this.events.send({ type: 'breakpoints', places: this.editor.breakpoints });
  }

  private keep(): void {
    if (!this.shelf.keep(this.program)) {
      const text =
        'This browser has no room to keep the text, so a reload will lose it. Download saves it as a file.';
      this.events.send({ type: 'say', status: { tone: 'bad', text } });
    }
    this.showMenu();
  }

  private discard(): void {
    this.flush();
    const { id, title } = this.program;
    if (
      !confirm(
        this.shelf.hasOriginal(id)
          ? `Discard your changes to ${title}?`
          : `Remove ${title} from this browser?`,
      )
    )
      return;
    this.shelf.discard(id);
    this.open(this.shelf.find(id));
  }

  private showMenu(): void {
    const { shelf, program } = this;
    const groups = new Map<string, HTMLElement>();
    for (const { id, title, group } of shelf.programs) {
      const element = groups.get(group) ?? html('optgroup', { label: group });
      const changed = shelf.isKept(id) && shelf.hasOriginal(id);
      element.append(html('option', { value: id }, changed ? `${title} (changed)` : title));
      groups.set(group, element);
    }
    const fresh = html('select', {}, ...groups.values());
    // The list is left alone while the arrow keys go through it.
    if (fresh.textContent !== this.menu.textContent) this.menu.replaceChildren(...groups.values());
    this.menu.value = program.id;
    byId('revert').hidden = !shelf.isKept(program.id);
    setText(byId('revert'), shelf.hasOriginal(program.id) ? 'Discard changes' : 'Remove');
  }

  private async attempt(action: () => Promise<void>): Promise<Status | undefined> {
    try {
      await action();
      return undefined;
    } catch (error) {
      return { ...faultStatus(error), place: undefined };
    }
  }

  private async reporting(action: () => Promise<void>): Promise<void> {
    const status = await this.attempt(action);
    if (status) this.events.send({ type: 'say', status });
  }
}
