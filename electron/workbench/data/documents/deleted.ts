import type { DeletedDocument } from '../../../../shared/documents.ts';
import { msg, UserError } from '../../../../shared/message.ts';
import { type Db, sql } from '../../store/db.ts';
import { write } from '../../store/write.ts';

/** The last deleted first. */
export const listDeletedDocuments = (db: Db) =>
  sql<DeletedDocument>(
    db,
    `SELECT id, name, display_lang AS displayLang, deleted_at AS deletedAt FROM documents
     WHERE deleted_at IS NOT NULL ORDER BY deleted_at DESC, id DESC`,
  ).all();

function changeDeleted(db: Db, statement: string, id: number): void {
  if (sql(db, `${statement} WHERE id = ? AND deleted_at IS NOT NULL`).run(id).changes === 0)
    throw new UserError(msg('There is no deleted document {id}.', { id }));
}

export function restoreDocument(db: Db, documentId: number): void {
  write(db, () => changeDeleted(db, 'UPDATE documents SET deleted_at = NULL', documentId));
}

/** Takes a deleted document out for good. Its confirmed segments stay in the memory. */
export function purgeDocument(db: Db, documentId: number): void {
  write(db, () => {
    changeDeleted(db, 'DELETE FROM documents', documentId);
    sql(db, 'DELETE FROM kept_drafts WHERE document_id = ?').run(documentId);
  });
}
