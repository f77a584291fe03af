import type { ImportCounts, ImportKind, ImportReport, ImportSummary } from '../../../shared/imports.ts';
import { msg, UserError } from '../../../shared/message.ts';
import { type Job, unwatched } from '../jobs/job.ts';
import { learnFromMemory } from '../learning/learn.ts';
import { type Db, insert, now, sql } from '../store/db.ts';
import { tryLock } from '../store/locks.ts';
import { write } from '../store/write.ts';

const REMOVAL_BATCH = 500;

function erase(db: Db, importId: number): void {
  write(db, () => sql(db, 'UPDATE imports SET complete = 0 WHERE id = ?').run(importId));
  for (const table of ['units', 'entries', 'patents']) {
    const batch = sql(
      db,
      `DELETE FROM ${table} WHERE id IN (SELECT id FROM ${table} WHERE import_id = ? LIMIT ${REMOVAL_BATCH})`,
    );
    while (write(db, () => batch.run(importId).changes) > 0);
  }
  learnFromMemory(db, unwatched, { importId });
  write(db, () => sql(db, 'DELETE FROM imports WHERE id = ?').run(importId));
}

const unfinishedImports = (db: Db) =>
  sql<{ id: number }>(db, 'SELECT id FROM imports WHERE complete = 0').all();

function lockImports(db: Db) {
  const lock = tryLock(db.name, 'import');
  if (!lock)
    throw new UserError(msg('Another import into this workspace is running. Try again when it has ended.'));
  return lock;
}

export const hasUnfinishedImports = (db: Db) => unfinishedImports(db).length > 0;

/** Takes out what a killed process left half imported. An import that is still running holds the lock. */
export function eraseUnfinishedImports(db: Db): void {
  if (!hasUnfinishedImports(db)) return;
  const lock = tryLock(db.name, 'import');
  try {
    if (lock) for (const { id } of unfinishedImports(db)) erase(db, id);
  } finally {
    lock?.release();
  }
}

/**
 * All or nothing, though written in short batches so that saves go on meanwhile: every row carries the import's
 * id, and a failure, a cancel or the next start after a kill takes them out again.
 */
export async function runImport(
  db: Db,
  { kind, name }: { kind: ImportKind; name: string },
  fill: (importId: number) => ImportCounts | Promise<ImportCounts>,
): Promise<ImportReport> {
  eraseUnfinishedImports(db);
  const lock = lockImports(db);
  try {
    const id = write(db, () =>
      insert(db, 'INSERT INTO imports (kind, name, at) VALUES (?, ?, ?)', kind, name, now()),
    );
    try {
      const counts = await fill(id);
      if (counts.added === 0) erase(db, id);
      else
        write(db, () =>
          sql(db, 'UPDATE imports SET complete = 1, added = ? WHERE id = ?').run(counts.added, id),
        );
      return { file: name, ...counts };
    } catch (error) {
      erase(db, id);
      throw error;
    }
  } finally {
    lock.release();
  }
}

/** Decisions stay; the import's units and entries, and all that was counted from them, go. */
export function removeImport(db: Db, job: Job, importId: number): void {
  job.progress(msg('Forgetting what was removed'));
  const lock = lockImports(db);
  try {
    erase(db, importId);
  } finally {
    lock.release();
  }
}

export const listImports = (db: Db) =>
  sql<ImportSummary>(
    db,
    'SELECT id, kind, name, added, at FROM imports WHERE complete = 1 ORDER BY id DESC',
  ).all();
