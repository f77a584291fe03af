import { randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';

/** A file to read. Messages call it `name`, and its extension is taken from there too. */
export interface InputFile {
  name: string;
  path: string;
}

/** A file's content, piece by piece; strings are written as UTF-8. */
export type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

/** Writes beside the file and renames, so that a failure never leaves half a file over a good one. */
export async function writeWholeFile(path: string, content: Chunks): Promise<void> {
  const partial = `${path}.${randomUUID().slice(0, 8)}.partial`;
  try {
    await pipeline(content, createWriteStream(partial, { flush: true }));
    await rename(partial, path);
  } catch (error) {
    await rm(partial, { force: true });
    if ((error as NodeJS.ErrnoException).path === partial) Object.assign(error as object, { path });
    throw error;
  }
}
