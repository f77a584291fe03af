import type { ImportCounts, ImportKind, ImportSummary } from '../../../../shared/imports.ts';
import { type Db, insert, now, sql } from '../../store/db.ts';
import { markChanged } from '../../store/revisions.ts';
import { write } from '../../store/write.ts';

export const unfinishedImports = (db: Db) =>
  sql<{ id: number }>(db, 'SELECT id FROM imports WHERE complete = 0').all();

export const listImports = (db: Db) =>
  sql<ImportSummary>(
    db,
    'SELECT id, kind, name, added, merged, at FROM imports WHERE complete = 1 ORDER BY id DESC',
  ).all();

export const memoryOfImport = (db: Db, importId: number) =>
  sql<number>(db, 'SELECT memory_id FROM imports WHERE id = ?').pluck().get(importId)!;

export const importsIntoMemory = (db: Db, memoryId: number) =>
  sql<number>(db, "SELECT id FROM imports WHERE memory_id = ? AND kind <> 'lexicon' ORDER BY id DESC")
    .pluck()
    .all(memoryId);

export const wasImported = (db: Db, fingerprint: string) =>
  sql(db, 'SELECT 1 FROM imports WHERE fingerprint = ?').get(fingerprint) !== undefined;

export const beginImport = (db: Db, kind: ImportKind, name: string, memoryId: number, fingerprint?: string) =>
  write(db, () =>
    insert(
      db,
      'INSERT INTO imports (kind, name, memory_id, fingerprint, at) VALUES (?, ?, ?, ?, ?)',
      kind,
      name,
      memoryId,
      fingerprint,
      now(),
    ),
  );

export function completeImport(
  db: Db,
  id: number,
  { added, merged }: Pick<ImportCounts, 'added' | 'merged'>,
): void {
  write(db, () => {
    sql(db, 'UPDATE imports SET complete = 1, added = ?, merged = ? WHERE id = ?').run(added, merged, id);
    markChanged(db, 'imports');
    // Its entries are looked up from now on.
    if (sql(db, `SELECT 1 FROM imports WHERE id = ? AND kind = 'lexicon'`).get(id))
      markChanged(db, 'lexicon');
  });
}

/** The name of the import whose id is this SQL value. */
export const importNameSql = (id: string) => `(SELECT name FROM imports WHERE id = ${id})`;

export const notHalfImported = (table: string) =>
  `NOT EXISTS (SELECT 1 FROM imports WHERE id = ${table}.import_id AND complete = 0)`;

export const hasUnfinishedImports = (db: Db) => unfinishedImports(db).length > 0;
