// The three ways that files come in: dropped on the page, picked, or named on the command line.
import { InputError } from '../../../emulator/diagnostic.js';
import { FILE_LIST, type FileList } from '../file-list.js';
import { html } from './dom.js';

export interface RawFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

const MOST_MEGABYTES = 32;

export async function readFiles(files: readonly File[]): Promise<RawFile[]> {
  return Promise.all(
    files.map(async (file) => {
      const { name, size } = file;
      if (size > MOST_MEGABYTES * 2 ** 20) {
        throw new InputError(`cannot open ${name}: the page takes files of up to ${MOST_MEGABYTES} MB`);
      }
      const buffer = await file.arrayBuffer().catch(() => {
        throw new InputError(`cannot read ${name}; it may be a folder`);
      });
      return { name, bytes: new Uint8Array(buffer) };
    }),
  );
}

export function pickFiles(onFiles: (files: File[]) => void): void {
  const input = html('input', { type: 'file', multiple: '' });
  input.addEventListener('change', () => onFiles([...(input.files ?? [])]));
  input.click();
}

/** Listens on the way down, before the editor can take a file for text to insert. */
export function acceptDrops(onFiles: (files: File[]) => void): void {
  const listen = (type: 'dragover' | 'dragleave' | 'drop'): void =>
    addEventListener(
      type,
      (event) => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        event.stopPropagation();
        document.body.classList.toggle('dropping', type === 'dragover');
        if (type === 'drop') onFiles([...event.dataTransfer.files]);
      },
      { capture: true },
    );
  (['dragover', 'dragleave', 'drop'] as const).forEach(listen);
}

/** None where there is no list, as when the page is opened as a file. */
export async function servedFiles(): Promise<File[]> {
  if (location.protocol === 'file:') return [];
  const list = await fetch(FILE_LIST)
    .then((response) => response.json() as Promise<FileList>)
    .catch(() => undefined);
  if (list === undefined) return [];
  if (list.version !== 1) throw new InputError(`${FILE_LIST} is not of version 1`);
  return Promise.all(
    list.files.map(async ({ name, url }) => {
      const response = await fetch(url);
      if (!response.ok) throw new InputError(`cannot read ${name}: the server no longer has it`);
      return new File([await response.blob()], name);
    }),
  );
}
