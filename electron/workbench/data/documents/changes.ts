import type { DocumentChanges } from '../../../../shared/documents.ts';
import { type Db, sql } from '../../store/db.ts';
import { isDocumentListed } from './documents.ts';
import { listKeptDrafts } from './kept-drafts.ts';
import { segmentsChangedSince } from './segments.ts';

/** Grows with every change to any segment. Read it before the segments, so that no change falls between. */
export const latestStamp = (db: Db) =>
  sql<number>(db, `SELECT coalesce(max(seq), 0) FROM sqlite_sequence WHERE name = 'segment_changes'`)
    .pluck()
    .get()!;

/** A split or merge shows as a segment whose source has changed. Null once the document is deleted. */
export function changesSince(db: Db, documentId: number, since: number): DocumentChanges | null {
  if (!isDocumentListed(db, documentId)) return null;
  const stamp = latestStamp(db);
  const segments = segmentsChangedSince(db, documentId, since);
  return { stamp, segments, kept: listKeptDrafts(db, documentId) };
}
