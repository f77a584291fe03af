import { pipeline } from 'node:stream/promises';
import { type Chunks, type InputFile, writeWholeFile } from '../formats/files.ts';
import { decodeText } from '../formats/text/decode.ts';

export const STANDARD_INPUT = 'standard input';

export const inputFile = (path: string): InputFile => ({ name: path, path });

export const printJson = (value: unknown) => void process.stdout.write(`${JSON.stringify(value)}\n`);

/** To the file, or to standard output where none is named. */
export const writeOutput = (to: string | undefined, content: Chunks) =>
  to ? writeWholeFile(to, content) : pipeline(content, process.stdout, { end: false });

/** Each line as it arrives, so that another program can ask and be answered in turn. Lines count from 1. */
export async function* standardInputLines(encoding?: string): AsyncGenerator<{ text: string; line: number }> {
  let line = 0;
  let rest: Buffer = Buffer.alloc(0);
  function* linesOf(bytes: Buffer) {
    for (const text of decodeText(STANDARD_INPUT, bytes, encoding)
      .replace(/\r?\n$/, '')
      .split(/\r\n?|\n/)) {
      yield { text, line: ++line };
    }
  }
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    rest = Buffer.concat([rest, chunk]);
    const end = rest.lastIndexOf('\n') + 1;
    if (end === 0) continue;
    yield* linesOf(rest.subarray(0, end));
    rest = rest.subarray(end);
  }
  if (rest.length > 0) yield* linesOf(rest);
}
