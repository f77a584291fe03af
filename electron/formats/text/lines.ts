import { inputError, msg } from '../../../shared/message.ts';
import type { InputFile } from '../base/files.ts';
import { streamText, type TextPiece } from './decode.ts';

/** Of one line, table row or XML record, in characters. */
export const MAX_RECORD_LENGTH = 16_000_000;

export const recordTooLong = (name: string, line: number, limit = MAX_RECORD_LENGTH) =>
  inputError(name, line, msg('a record is longer than {limit, number} characters', { limit }));

export interface Line extends TextPiece {
  /** Counted from 1. */
  line: number;
}

/** Takes any line ends, and gives each line as soon as it is whole. */
export async function* splitLines(name: string, pieces: AsyncIterable<TextPiece>): AsyncGenerator<Line> {
  let line = 0;
  let rest = '';
  let endedInReturn = false;
  for await (const { text, fraction } of pieces) {
    if (!text) continue;
    const lines = text.slice(endedInReturn && text[0] === '\n' ? 1 : 0).split(/\r\n?|\n/);
    endedInReturn = text.endsWith('\r');
    lines[0] = rest + lines[0];
    rest = lines.pop()!;
    for (const whole of lines) yield { text: whole, line: ++line, fraction };
    if (rest.length > MAX_RECORD_LENGTH) throw recordTooLong(name, line + 1);
  }
  if (rest) yield { text: rest, line: line + 1, fraction: 1 };
}

export const readLines = (file: InputFile, encoding?: string) =>
  splitLines(file.name, streamText(file, encoding));
