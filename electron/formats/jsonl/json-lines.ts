import type { z } from 'zod';
import { inputError, type Message, msg } from '../../../shared/message.ts';
import type { InputFile } from '../base/files.ts';
import { readLines } from '../text/lines.ts';

const ONE_OBJECT = msg('each line must hold one whole JSON object');

function explainIssue({ path, message }: z.core.$ZodIssue, value: unknown): Message {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return ONE_OBJECT;
  const field = path.join('.');
  return path.length === 1 && !(field in value)
    ? msg('the field "{field}" is missing', { field })
    : msg('the field "{field}" is wrong ({detail})', { field, detail: message });
}

export function parseJsonLine<T>(name: string, line: number, text: string, schema: z.ZodType<T>): T {
  let value: unknown;
  try {
    // Files that were joined end to end have a byte-order mark in the middle, which trimming removes.
    value = JSON.parse(text.trim());
  } catch (error) {
    const detail = (error as Error).message.replace(/ \(line \d+ column \d+\)/, '');
    const isSpreadOut = /^\s*(?:\[|\{\s*$)/.test(text);
    throw inputError(
      name,
      line,
      isSpreadOut ? ONE_OBJECT : msg('this is not valid JSON ({detail})', { detail }),
    );
  }
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  throw inputError(name, line, explainIssue(parsed.error.issues[0], value));
}

/** Streams the file, and stops at the first bad line. `fraction` is how much of it has been read. */
export async function* readJsonLines<T>(file: InputFile, schema: z.ZodType<T>, encoding?: string) {
  for await (const { text, line, fraction } of readLines(file, encoding)) {
    if (text.trim()) yield { record: parseJsonLine(file.name, line, text, schema), line, fraction };
  }
}

export function* writeJsonLines(rows: Iterable<object>): Generator<string> {
  for (const row of rows) yield `${JSON.stringify(row)}\n`;
}
