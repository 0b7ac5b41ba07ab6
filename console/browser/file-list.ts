// The files that the page opens at its start. The built folder lists none; `ibm1401 console` lists its arguments.
import type { Setup } from './setup.js';

export const FILE_LIST = 'files.json';

export interface ListedFile {
  readonly name: string;
  /** Relative to the page. */
  readonly url: string;
  /** The unit to mount it on. Without one, its name says what it is. */
  readonly tape?: number;
  readonly disk?: number;
}

export interface FileList {
  readonly version: 1;
  readonly files: readonly ListedFile[];
  readonly setup?: Setup;
}
