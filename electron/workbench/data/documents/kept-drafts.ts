import type { EditedVersion } from '../../../../shared/api/documents.ts';
import type { KeptDraft } from '../../../../shared/documents.ts';
import { type Db, sql } from '../../store/db.ts';

const SELECT_KEPT = `SELECT k.id, s.id AS segmentId, k.source, k.target, s.target AS stored
  FROM kept_drafts k LEFT JOIN segments s ON s.id = k.segment_id AND s.source = k.source`;

/** Those of a document, and those whose own document is gone. Oldest first. */
export const listKeptDrafts = (db: Db, documentId: number) =>
  sql<KeptDraft>(
    db,
    `${SELECT_KEPT} WHERE k.document_id = ? OR NOT EXISTS (SELECT 1 FROM documents WHERE id = k.document_id)
     ORDER BY k.id`,
  ).all(documentId);

export const findKeptDraft = (db: Db, id: number) =>
  sql<KeptDraft>(db, `${SELECT_KEPT} WHERE k.id = ?`).get(id);

/** Call inside `write`. */
export function keepDraft(db: Db, segmentId: number, edited: EditedVersion, target: string): void {
  sql(db, 'INSERT INTO kept_drafts (document_id, segment_id, source, target) VALUES (?, ?, ?, ?)').run(
    ...[edited.documentId, segmentId, edited.source, target],
  );
}

/** Drops the kept texts that a later save repeats or was typed on from. Call inside `write`. */
export function dropSupersededDrafts(db: Db, segmentId: number, edited: EditedVersion, target: string): void {
  sql(
    db,
    'DELETE FROM kept_drafts WHERE segment_id = ? AND source = ? AND target IN (SELECT value FROM json_each(?))',
  ).run(segmentId, edited.source, JSON.stringify([...edited.targets, target]));
}

/** Call inside `write`. */
export function dropKeptDraft(db: Db, id: number): void {
  sql(db, 'DELETE FROM kept_drafts WHERE id = ?').run(id);
}
