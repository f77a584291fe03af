import { basename } from 'node:path';
import { OWN_MEMORY_ID } from '../../../../shared/clients.ts';
import type { ImportCounts, ImportKind } from '../../../../shared/imports.ts';
import { msg, UserError } from '../../../../shared/message.ts';
import {
  beginImport,
  completeImport,
  hasUnfinishedImports,
  unfinishedImports,
  wasImported,
} from '../../data/imports/import-rows.ts';
import { dropIfUnused, findMemory, nameMemory } from '../../data/memory/memories.ts';
import { storeStaleIndexes } from '../../data/memory/unit-indexes.ts';
import type { Db } from '../../store/db.ts';
import { isDiskFull } from '../../store/failures.ts';
import type { Job } from '../../store/job.ts';
import { tryLock } from '../../store/locks.ts';
import { eraseImport } from './erase.ts';

function lockImports(db: Db) {
  const lock = tryLock(db.name, 'import');
  if (!lock)
    throw new UserError(msg('Another import into this workspace is running. Try again when it has ended.'));
  return lock;
}

export { hasUnfinishedImports };

/** Takes out what a killed process left half imported. An import that is still running holds the lock. */
export function eraseUnfinishedImports(db: Db): void {
  if (!hasUnfinishedImports(db)) return;
  const lock = tryLock(db.name, 'import');
  try {
    if (lock) for (const { id } of unfinishedImports(db)) eraseImport(db, id);
  } finally {
    lock?.release();
  }
}

/**
 * All or nothing, though written in short batches so that saves go on meanwhile: every row carries the import's
 * id, and a failure, a cancel or the next start after a kill takes them out again.
 */
export async function runImport<Counts extends Pick<ImportCounts, 'added' | 'merged'>>(
  db: Db,
  {
    kind,
    name,
    fingerprint,
    memory,
  }: { kind: ImportKind; name: string; fingerprint?: string; memory?: string },
  fill: (importId: number) => Counts | Promise<Counts>,
): Promise<Counts & { file: string }> {
  eraseUnfinishedImports(db);
  const lock = lockImports(db);
  try {
    const isRepeat = !fingerprint || wasImported(db, fingerprint);
    const known = memory === undefined ? OWN_MEMORY_ID : findMemory(db, memory);
    const memoryId = known ?? nameMemory(db, memory!);
    const id = beginImport(db, kind, basename(name), memoryId, fingerprint);
    try {
      const counts = await fill(id);
      storeStaleIndexes(db, { withNewest: true });

      // Another file with nothing new is still listed: what it holds must outlive the import that brought it first.
      if (counts.added === 0 && isRepeat) eraseImport(db, id);
      else completeImport(db, id, counts);
      return { file: name, ...counts };
    } catch (error) {
      try {
        // Gives back the log's room, which the erasing needs on a full disk.
        if (isDiskFull(error)) db.pragma('wal_checkpoint(TRUNCATE)');
        eraseImport(db, id);
        if (known === undefined) dropIfUnused(db, memoryId);
      } catch {
        // The import stays unfinished, and so out of use, until a later try takes it out. The first cause is told.
      }
      throw error;
    }
  } finally {
    lock.release();
  }
}

/** Its units and entries go with all that was learned from them. Decisions, edits and other imports' shares stay. */
export function removeImport(db: Db, job: Job, importId: number): void {
  job.progress(msg('Forgetting what was removed'));
  const lock = lockImports(db);
  try {
    eraseImport(db, importId);
  } finally {
    lock.release();
  }
}
