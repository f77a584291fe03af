import { randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { open, rm, stat } from 'node:fs/promises';
import { extname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { inputError, msg } from '../../../shared/message.ts';
import { renamePatiently } from './rename.ts';

/** A file to read. Messages call it `name`, and its extension is taken from there too. */
export interface InputFile {
  name: string;
  path: string;
}

/** In lower case, without the dot. */
export const extensionOf = (name: string) => extname(name).slice(1).toLowerCase();

/** Up to `length` bytes of a file. */
export async function readStart(file: InputFile, length: number, position = 0): Promise<Buffer> {
  const handle = await open(file.path);
  try {
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(length), 0, length, position);
    return buffer.subarray(0, bytesRead);
  } catch (error) {
    // A folder opens, and then fails to read without saying which it was.
    throw Object.assign(error as Error, { path: file.name });
  } finally {
    await handle.close();
  }
}

/** For files that are read whole. */
export async function refuseLargerThan(file: InputFile, megabytes: number): Promise<void> {
  if ((await stat(file.path)).size <= megabytes * 2 ** 20) return;
  throw inputError(file.name, undefined, msg('the file is larger than {limit} MB', { limit: megabytes }));
}

/** A file's content, piece by piece; strings are written as UTF-8. */
export type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

/** Writes beside the file and renames, so that a failure never leaves half a file over a good one. */
export async function writeWholeFile(path: string, content: Chunks): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  // A device or a pipe must be written to, not replaced.
  if (existing && !existing.isFile()) return pipeline(content, createWriteStream(path));
  const partial = `${path}.${randomUUID().slice(0, 8)}.partial`;
  try {
    await pipeline(content, createWriteStream(partial, { flush: true }));
    renamePatiently(partial, path);
  } catch (error) {
    await rm(partial, { force: true });
    if ((error as NodeJS.ErrnoException).path === partial) Object.assign(error as object, { path });
    throw error;
  }
}

/** A name that any file system takes. */
export const safeFileName = (name: string) => name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '_');
