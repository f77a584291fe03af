import { type Db, sql } from '../../store/db.ts';

/** A whole translation that Duiyi did not write. It is kept beside the document, and never enters the memory. */
export interface OutsideDraft {
  documentId: number;
  source: string;
  /** The model that wrote it; empty where it came with the file. */
  model: string;
  target: string;
  /** What the model wrote, where `target` is that mended. */
  answer?: string;
}

/** Call inside `write`. */
export function keepOutsideDraft(db: Db, draft: OutsideDraft): void {
  sql(
    db,
    `INSERT OR REPLACE INTO outside_drafts (document_id, source, model, answer, target)
     SELECT id, @source, @model, @answer, @target FROM documents WHERE id = @documentId`,
  ).run({ answer: draft.target, ...draft });
}

export const draftOfModel = (db: Db, documentId: number, source: string, model: string) =>
  sql<{ answer: string; target: string }>(
    db,
    'SELECT answer, target FROM outside_drafts WHERE document_id = ? AND source = ? AND model = ?',
  ).get(documentId, source, model);

export const latestOutsideDraft = (db: Db, documentId: number, source: string) =>
  sql<string>(
    db,
    'SELECT target FROM outside_drafts WHERE document_id = ? AND source = ? ORDER BY rowid DESC',
  )
    .pluck()
    .get(documentId, source);
