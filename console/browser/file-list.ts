// The files that the page opens at its start. The built folder lists none; `ibm1401 console` lists its arguments.
export const FILE_LIST = 'files.json';

export interface FileList {
  readonly version: 1;
  /** Each `url` is relative to the page. */
  readonly files: readonly { readonly name: string; readonly url: string }[];
}
