import { createHash } from 'node:crypto';
import { type Db, sql } from '../../store/db.ts';
import { write } from '../../store/write.ts';

/** A row of a bilingual table as it was written, with its segment's place in the source. */
export interface SentRow {
  paragraph: number;
  position: number;
  source: string;
  english: string;
  comments: string[];
}

export interface SentTable {
  id: number;
  /** Written into the file, by which it is known again. */
  mark: string;
  rows: SentRow[];
}

export const sentTables = (db: Db, documentId: number) =>
  sql<Omit<SentTable, 'rows'>>(
    db,
    'SELECT id, mark FROM sent_tables WHERE document_id = ? ORDER BY id DESC',
  ).all(documentId);

export const sentRows = (db: Db, tableId: number) =>
  JSON.parse(sql<string>(db, 'SELECT rows FROM sent_tables WHERE id = ?').pluck().get(tableId)!) as SentRow[];

export const documentOfMark = (db: Db, mark: string) =>
  sql<number>(db, 'SELECT document_id FROM sent_tables WHERE mark = ?').pluck().get(mark);

/** The same table is kept once, however often it is exported. */
export function keepSentTable(db: Db, documentId: number, rows: SentRow[]): SentTable {
  const json = JSON.stringify(rows);
  const mark = createHash('sha256').update(`${documentId}${json}`).digest('hex').slice(0, 20);
  write(db, () =>
    sql(db, 'INSERT OR IGNORE INTO sent_tables (document_id, mark, rows) VALUES (?, ?, ?)').run(
      documentId,
      mark,
      json,
    ),
  );
  return { ...sentTables(db, documentId).find((table) => table.mark === mark)!, rows };
}

export interface StoredEdit {
  id: number;
  tableId: number;
  /** Its index among the rows that were sent. */
  row: number;
  english: string;
  author: string;
}

/** False if it has come in before. Call inside `write`. */
export const addReturnedEdit = (db: Db, edit: Omit<StoredEdit, 'id'>) =>
  sql(
    db,
    'INSERT OR IGNORE INTO returned_edits (table_id, row, english, author) VALUES (@tableId, @row, @english, @author)',
  ).run(edit).changes === 1;

export const undecidedEdits = (db: Db, documentId: number) =>
  sql<StoredEdit>(
    db,
    `SELECT e.id, table_id AS tableId, row, english, author FROM sent_tables t JOIN returned_edits e ON table_id = t.id
     WHERE document_id = ? AND decision IS NULL ORDER BY row, e.id`,
  ).all(documentId);

/** Call inside `write`. */
export function setDecision(db: Db, editId: number, decision: 'accepted' | 'refused'): void {
  sql(db, 'UPDATE returned_edits SET decision = ? WHERE id = ?').run(decision, editId);
}
