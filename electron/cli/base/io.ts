import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { type Chunks, type InputFile, writeWholeFile } from '../../formats/base/files.ts';
import { decodeAsItComes } from '../../formats/text/decode.ts';
import { splitLines } from '../../formats/text/lines.ts';

export const STANDARD_INPUT = 'standard input';

/** A pipe can be read only once, and detecting a file's format reads it twice: so it is copied first. */
export function inputFile(path: string): InputFile {
  const isStandardInput = path === '-' || path === '/dev/stdin';
  if (!isStandardInput && !statSync(path, { throwIfNoEntry: false })?.isFIFO()) return { name: path, path };
  const folder = mkdtempSync(join(tmpdir(), 'duiyi-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const copy = join(folder, 'input');
  writeFileSync(copy, readFileSync(isStandardInput ? 0 : path));
  return { name: isStandardInput ? STANDARD_INPUT : path, path: copy };
}

export const printJson = (value: unknown) => void process.stdout.write(`${JSON.stringify(value)}\n`);

/** To the file, or to standard output where none is named. */
export const writeOutput = (to: string | undefined, content: Chunks) =>
  to ? writeWholeFile(to, content) : pipeline(content, process.stdout, { end: false });

/** Each line as it arrives, so that another program can ask and be answered in turn. Lines count from 1. */
export const standardInputLines = (encoding?: string) =>
  splitLines(STANDARD_INPUT, decodeAsItComes(STANDARD_INPUT, process.stdin, encoding));
