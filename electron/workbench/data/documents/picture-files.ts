import { msg, UserError } from '../../../../shared/message.ts';
import type { DocumentScan, DrawingFile, ScannedParagraph, Sheet } from '../../../../shared/pictures.ts';
import { type Db, insert, sql } from '../../store/db.ts';
import { write } from '../../store/write.ts';
import { getOriginal } from './documents.ts';

export interface NewPictureFile {
  documentId: number;
  name: string;
  isAttached: boolean;
  sheets: Sheet[];
  scanned?: ScannedParagraph[];
  /** Left out where the document keeps the file as its original. */
  bytes?: Uint8Array;
}

export const addPictureFile = (db: Db, { documentId, name, isAttached, sheets, scanned, bytes }: NewPictureFile) =>
  write(db, () =>
    insert(
      db,
      'INSERT INTO picture_files (document_id, name, attached, sheets, scanned, bytes) VALUES (?, ?, ?, ?, ?, ?)',
      ...[documentId, name, Number(isAttached), JSON.stringify(sheets), scanned && JSON.stringify(scanned), bytes],
    ),
  );

/** The attached ones first, since they were added for want of better. */
export const listDrawingFiles = (db: Db, documentId: number): DrawingFile[] =>
  sql<{ id: number; name: string; attached: number; sheets: string }>(
    db,
    `SELECT id, name, attached, sheets FROM picture_files
     WHERE document_id = ? AND sheets <> '[]' ORDER BY attached DESC, id`,
  )
    .all(documentId)
    .map(({ id, name, attached, sheets }) => ({ id, name, isAttached: attached === 1, sheets: JSON.parse(sheets) as Sheet[] }));

export function getScan(db: Db, documentId: number): DocumentScan | null {
  const row = sql<{ id: number; scanned: string }>(
    db,
    'SELECT id, scanned FROM picture_files WHERE document_id = ? AND scanned IS NOT NULL',
  ).get(documentId);
  return row ? { fileId: row.id, paragraphs: JSON.parse(row.scanned) as ScannedParagraph[] } : null;
}

export function getPictureFile(db: Db, fileId: number) {
  const row = sql<{ documentId: number; name: string; sheets: string; bytes: Uint8Array | null }>(
    db,
    'SELECT document_id AS documentId, name, sheets, bytes FROM picture_files WHERE id = ?',
  ).get(fileId);
  if (!row) throw new UserError(msg('These drawings have been removed.'));
  const bytes = row.bytes ?? getOriginal(db, row.documentId).bytes;
  return { name: row.name, sheets: JSON.parse(row.sheets) as Sheet[], bytes };
}

export function setSheets(db: Db, fileId: number, sheets: readonly Sheet[]): void {
  write(db, () => sql(db, 'UPDATE picture_files SET sheets = ? WHERE id = ?').run(JSON.stringify(sheets), fileId));
}

export function removeAttachedFile(db: Db, fileId: number): void {
  write(db, () => sql(db, 'DELETE FROM picture_files WHERE id = ? AND attached').run(fileId));
}
