import type { RecordKind } from '../../../../shared/team.ts';
import { type Db, sql } from '../../store/db.ts';

export interface RowRef {
  kind: RecordKind;
  rowId: number;
}

export interface Link extends RowRef {
  uid: string;
  collection: string;
  /** JSON. */
  base: string | null;
  held: string | null;
}

const SELECT_LINKS = 'SELECT kind, row_id AS rowId, uid, collection, base, held FROM team_links';

export const linkOfRow = (db: Db, { kind, rowId }: RowRef) =>
  sql<Link>(db, `${SELECT_LINKS} WHERE kind = ? AND row_id = ?`).get(kind, rowId);

export const linkOfRecord = (db: Db, uid: string) => sql<Link>(db, `${SELECT_LINKS} WHERE uid = ?`).get(uid);

export const heldLinks = (db: Db) => sql<Link>(db, `${SELECT_LINKS} WHERE held IS NOT NULL`).all();

export const changedRows = (db: Db, limit: number) =>
  sql<RowRef>(db, 'SELECT kind, row_id AS rowId FROM team_changes LIMIT ?').all(limit);

export const hasChanges = (db: Db, kind: RecordKind) =>
  sql(db, 'SELECT 1 FROM team_changes WHERE kind = ?').get(kind) !== undefined;

export const countWaiting = (db: Db) =>
  sql<number>(db, 'SELECT (SELECT count(*) FROM team_changes) + (SELECT coalesce(sum(size), 0) FROM team_outbox)')
    .pluck()
    .get()!;

export interface Batch {
  id: string;
  size: number;
  /** JSON. */
  changes: string;
}

export const batchOnItsWay = (db: Db) => sql<Batch>(db, 'SELECT id, size, changes FROM team_outbox').get();

// Call these inside `write`.

/** Takes the place of any link of that row or that record. */
export function storeLink(db: Db, { kind, rowId, uid, collection, base, held }: Link): void {
  sql(db, 'INSERT OR REPLACE INTO team_links VALUES (?, ?, ?, ?, ?, ?)').run(kind, rowId, uid, collection, base, held);
}

export function noteChanged(db: Db, kind: RecordKind, idsSql: string, localId: number): void {
  sql(db, `INSERT OR IGNORE INTO team_changes SELECT @kind, id FROM (${idsSql})`).run({ kind, localId });
}

export function noteUnchanged(db: Db, { kind, rowId }: RowRef): void {
  sql(db, 'DELETE FROM team_changes WHERE kind = ? AND row_id = ?').run(kind, rowId);
}

/** Every row then counts as one that the server has never had. */
export function forgetBases(db: Db): void {
  db.exec('UPDATE team_links SET base = NULL, held = NULL');
}

export function storeBatch(db: Db, batch: Batch): void {
  sql(db, 'INSERT INTO team_outbox VALUES (@id, @size, @changes)').run(batch);
}

export function dropBatch(db: Db, id: string): void {
  sql(db, 'DELETE FROM team_outbox WHERE id = ?').run(id);
}
