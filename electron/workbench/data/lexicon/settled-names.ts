import { type Db, sql } from '../../store/db.ts';

/** The English that was chosen for a term, and when. */
export interface Choice {
  target: string;
  at: string;
}

/** The first source key from @prefix on, in the document @documentId. */
export const FIRST_SETTLED_KEY =
  'SELECT min(source_key) FROM settled_names WHERE document_id = @documentId AND source_key >= @prefix';

const SETTLED = 'SELECT target, settled_at AS at FROM settled_names WHERE document_id = ? AND source_key = ?';

export const settledName = (db: Db, documentId: number, key: string) =>
  sql<Choice>(db, SETTLED).get(documentId, key);
