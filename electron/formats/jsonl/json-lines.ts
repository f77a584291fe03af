import type { z } from 'zod';
import { inputError, msg } from '../../../shared/message.ts';
import type { InputFile } from '../files.ts';
import { readText } from '../text/decode.ts';

export function parseJsonLine<T>(name: string, line: number, text: string, schema: z.ZodType<T>): T {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw inputError(
      name,
      line,
      msg('this is not valid JSON ({detail})', { detail: (error as Error).message }),
    );
  }
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw inputError(
    name,
    line,
    msg('the field "{field}" is wrong ({detail})', { field: path.join('.'), detail: message }),
  );
}

/** Stops at the first bad line. `fraction` is how much of the file has been read. */
export async function* readJsonLines<T>(file: InputFile, schema: z.ZodType<T>, encoding?: string) {
  const lines = (await readText(file, encoding)).split(/\r\n?|\n/);
  for (const [i, text] of lines.entries()) {
    if (text.trim())
      yield {
        record: parseJsonLine(file.name, i + 1, text, schema),
        line: i + 1,
        fraction: i / lines.length,
      };
  }
}
