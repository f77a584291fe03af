import { type FileHandle, open } from 'node:fs/promises';
import type { Db } from '../store/db.ts';

/** About 200 MB: the pages that every batch changes are copied to the workspace once for many batches. */
const CHECKPOINT_PAGES = 48_000;

const SETTINGS = {
  synchronous: 'NORMAL',
  cache_size: -400_000,
  wal_autocheckpoint: 3 * CHECKPOINT_PAGES,
  journal_size_limit: -1,
};

interface Log {
  file: FileHandle;
  flushing?: Promise<void>;
  failure?: Error;
}

const logs = new WeakMap<Db, Log>();

/**
 * Commits that do not wait for the disk, for work that is removed or done again after a power cut anyway. SQLite
 * keeps a WAL database whole either way, and the next full commit flushes all before it.
 */
export async function withBulkWrites(db: Db, work: () => Promise<void>): Promise<void> {
  // SQLite's own name for the file, with links followed. It locks no part of the log, so closing ours is safe.
  const [{ file }] = db.pragma('database_list') as { file: string }[];
  const log: Log = { file: await open(`${file}-wal`, 'r+') };
  const usual = Object.keys(SETTINGS).map(
    (name) => `${name} = ${db.pragma(name, { simple: true }) as number}`,
  );
  for (const [name, value] of Object.entries(SETTINGS)) db.pragma(`${name} = ${value}`);
  logs.set(db, log);
  try {
    await work();
  } finally {
    logs.delete(db);
    for (const setting of usual) db.pragma(setting);
    await log.flushing;
    await log.file.close();
  }
  if (log.failure) throw log.failure;
}

/** Call after each bulk commit. The log goes to the disk in the background, so that no checkpoint or save waits for it. */
export function keepLogShort(db: Db): void {
  const log = logs.get(db)!;
  if (log.failure) throw log.failure;
  log.flushing ??= log.file
    .datasync()
    .catch((error: Error) => void (log.failure = error))
    .finally(() => (log.flushing = undefined));
  const [pages] = db.pragma('wal_checkpoint(NOOP)') as { log: number; checkpointed: number }[];
  if (pages.log < CHECKPOINT_PAGES || pages.checkpointed === pages.log) return;
  // The log can start again only once all of it is copied. One pass stops short of the last commit, since the
  // analysis thread is still reading the state before it; by the second, that thread has moved on.
  db.pragma('wal_checkpoint(PASSIVE)');
  db.pragma('wal_checkpoint(PASSIVE)');
}
