// What a format without formatting can keep of a patent's typography.

export { inScript } from '../../../shared/typography/scripts.ts';

/** A character of the scripts that are written without spaces, or of their punctuation. */
export const UNSPACED = /[\p{sc=Han}\u3001-\u30ff\uff01-\uff9f]/u;

/** Joins two lines of one paragraph. */
export const joinLines = (first: string, second: string) =>
  UNSPACED.test(first.slice(-2)) || UNSPACED.test(second.slice(0, 2)) ? first + second : `${first} ${second}`;

const IPC_CODE = /\b([A-H]\d\d[A-Z]) *(\d{1,4}) *\/ *(\d{2,6})/g;

/** Each once, in the form G01S 19/07. */
export const ipcCodesIn = (text: string) => [
  ...new Set(
    [...text.matchAll(IPC_CODE)].map(([, subclass, group, part]) => `${subclass} ${Number(group)}/${part}`),
  ),
];
