import type { FileFormat, ReadOptions } from '../../shared/imports.ts';
import { formatMessage, type Message } from '../../shared/message.ts';
import type { InputFile } from './base/files.ts';
import type { ReadContext, Records } from './base/read-context.ts';
import { detectFormat } from './detect-format.ts';

/** All that a reader gives and says of a file. */
export async function readAll<T>(
  reader: (file: InputFile, format: FileFormat, reading: ReadContext) => Records<T>,
  file: InputFile,
  options: ReadOptions = {},
) {
  const skipped: string[] = [];
  const notes = new Set<string>();
  const skip = (line: number, reason: Message) => skipped.push(`${line}: ${formatMessage(reason)}`);
  const note = (message: Message) => notes.add(formatMessage(message));
  const found = await Array.fromAsync(
    reader(file, await detectFormat(file), { ...options, skip, note, languages: new Set() }),
  );
  return { records: found.map(({ record }) => record), skipped: skipped.sort(), notes: [...notes] };
}
