import { pipeline } from 'node:stream/promises';
import { type Chunks, type InputFile, writeWholeFile } from '../formats/files.ts';
import { decodeAsItComes } from '../formats/text/decode.ts';
import { splitLines } from '../formats/text/lines.ts';

export const STANDARD_INPUT = 'standard input';

export const inputFile = (path: string): InputFile => ({ name: path, path });

export const printJson = (value: unknown) => void process.stdout.write(`${JSON.stringify(value)}\n`);

/** To the file, or to standard output where none is named. */
export const writeOutput = (to: string | undefined, content: Chunks) =>
  to ? writeWholeFile(to, content) : pipeline(content, process.stdout, { end: false });

/** Each line as it arrives, so that another program can ask and be answered in turn. Lines count from 1. */
export const standardInputLines = (encoding?: string) =>
  splitLines(STANDARD_INPUT, decodeAsItComes(STANDARD_INPUT, process.stdin, encoding));
