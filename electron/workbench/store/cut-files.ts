import { statSync } from 'node:fs';
import { msg, UserError } from '../../../shared/message.ts';

const PAGE_BYTES = 4096;
const CREATION_MS = 500;

const sizeOf = (file: string) => statSync(file, { throwIfNoEntry: false })?.size;

/**
 * SQLite takes an empty file for a new database and deletes its log, and fills a cut last page with zeros. So this
 * is asked first, of the sizes alone: closing a descriptor would free the locks of the process's other threads.
 */
export function isCut(file: string): boolean {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) return false;
  // A full disk may have stopped a page halfway that the log still has whole.
  return stats.size < PAGE_BYTES || (stats.size % PAGE_BYTES !== 0 && !sizeOf(`${file}-wal`));
}

export function refuseCutFile(file: string): void {
  // Another process may be making it just now.
  if (sizeOf(file) === 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, CREATION_MS);
  if (!isCut(file)) return;
  const damage = Object.assign(new Error('the file is cut short'), { code: 'SQLITE_CORRUPT' });
  if (sizeOf(file) !== 0) throw damage;
  const cause = msg(
    'The workspace is damaged: its file is empty. Restore a backup, or delete the file to start anew.',
  );
  throw new UserError(msg('{file}: {cause}', { file, cause }), { cause: damage });
}
