import type { Choice } from '../pairs/decisions.ts';
import { type Db, now, sql } from '../../store/db.ts';

/** The first source key from @prefix on, in the document @documentId. */
export const FIRST_SETTLED_KEY =
  'SELECT min(source_key) FROM settled_names WHERE document_id = @documentId AND source_key >= @prefix';

const SETTLED = 'SELECT target, settled_at AS at FROM settled_names WHERE document_id = ? AND source_key = ?';

export const settledName = (db: Db, documentId: number, key: string) =>
  sql<Choice>(db, SETTLED).get(documentId, key);

/** An empty `target` unsettles it. Call inside an undoable step. */
export function storeSettledName(db: Db, documentId: number, key: string, target: string): void {
  sql(db, 'DELETE FROM settled_names WHERE document_id = ? AND source_key = ?').run(documentId, key);
  if (target)
    sql(
      db,
      'INSERT INTO settled_names (document_id, source_key, target, settled_at) VALUES (?, ?, ?, ?)',
    ).run(documentId, key, target, now());
}
