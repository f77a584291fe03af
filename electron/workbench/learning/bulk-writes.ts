import { type FileHandle, open } from 'node:fs/promises';
import type { Db } from '../store/db.ts';
import { requireRoom } from '../store/free-space.ts';
import { AnalysisThread } from './analysis-thread.ts';

/** About 130 MB: the pages that every batch changes are copied to the workspace once for many batches. */
const CHECKPOINT_PAGES = 32_000;

const SETTINGS = {
  synchronous: 'NORMAL',
  cache_size: -400_000,
  wal_autocheckpoint: 4 * CHECKPOINT_PAGES,
  journal_size_limit: -1,
};

interface Log {
  file: FileHandle;
  /** Does most of each checkpoint, which is mostly waiting for the disk. */
  copier: AnalysisThread;
  flushing?: Promise<void>;
  copying?: Promise<void>;
  isNearlyCopied?: boolean;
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
  const log: Log = { file: await open(`${file}-wal`, 'r+'), copier: new AnalysisThread(db) };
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
    await Promise.all([log.flushing, log.copying]);
    await log.copier.close();
    await log.file.close();
  }
  if (log.failure) throw log.failure;
}

async function copyInBackground(log: Log): Promise<void> {
  // The second pass copies what was written during the first.
  for (const pass of [log.copier.ask('checkpoint', undefined), log.copier.ask('checkpoint', undefined)])
    await pass();
  log.isNearlyCopied = true;
}

/** Call after each bulk commit. The disk's work goes on in the background, so that this thread and saves wait little. */
export function keepLogShort(db: Db, { isNearlyDone = false } = {}): void {
  const log = logs.get(db)!;
  const fail = (error: Error) => void (log.failure = error);
  if (log.failure) throw log.failure;
  log.flushing ??= log.file
    .datasync()
    .catch(fail)
    .finally(() => (log.flushing = undefined));
  if (log.isNearlyCopied) {
    // The log can start again only once all of it is copied. One pass stops short of the last commit, since the
    // analysis thread is still reading the state before it; by the second, that thread has moved on.
    db.pragma('wal_checkpoint(PASSIVE)');
    db.pragma('wal_checkpoint(PASSIVE)');
    [log.isNearlyCopied, log.copying] = [false, undefined];
    return;
  }
  const [pages] = db.pragma('wal_checkpoint(NOOP)') as { log: number }[];
  requireRoom(db, pages.log);
  // Near the end, the same pages would soon be copied again.
  if (pages.log >= CHECKPOINT_PAGES && !isNearlyDone) log.copying ??= copyInBackground(log).catch(fail);
}
