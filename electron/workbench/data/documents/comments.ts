import { msg, UserError } from '../../../../shared/message.ts';
import type { Quote, SegmentComment } from '../../../../shared/revision.ts';
import { type Db, insert, now, sql } from '../../store/db.ts';
import { currentUser } from '../../store/settings.ts';

const SEGMENT_OF_COMMENT = `(SELECT id FROM segments WHERE document_id = m.document_id AND paragraph = m.paragraph
  AND position <= m.position ORDER BY position DESC LIMIT 1)`;

/** How many unresolved comments the segment `s` has. */
export const OPEN_COMMENTS = `(SELECT count(*) FROM comments m WHERE m.document_id = s.document_id
  AND m.paragraph = s.paragraph AND NOT m.resolved AND ${SEGMENT_OF_COMMENT} = s.id)`;

interface CommentRow extends Omit<SegmentComment, 'quote' | 'forClient' | 'resolved'> {
  quote: string | null;
  forClient: number;
  resolved: number;
}

/** In the order of the document. */
export const listComments = (db: Db, documentId: number): SegmentComment[] =>
  sql<CommentRow>(
    db,
    `SELECT id, ${SEGMENT_OF_COMMENT} AS segmentId, quote, text, for_client AS forClient, resolved, author, at
     FROM comments m WHERE document_id = ? ORDER BY paragraph, position, id`,
  )
    .all(documentId)
    .map((row) => ({
      ...row,
      quote: row.quote === null ? null : (JSON.parse(row.quote) as Quote),
      forClient: row.forClient === 1,
      resolved: row.resolved === 1,
    }));

export interface SourcePlace {
  documentId: number;
  paragraph: number;
  position: number;
}

export type NewComment = Pick<SegmentComment, 'text'> &
  Partial<Pick<SegmentComment, 'quote' | 'forClient' | 'author' | 'at'>>;

/** Call inside `write`. */
export function insertComment(db: Db, place: SourcePlace, comment: NewComment): number {
  const { text, quote, forClient = false, author = currentUser(db), at = now() } = comment;
  return insert(
    db,
    `INSERT INTO comments (document_id, paragraph, position, quote, text, for_client, author, at)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?)`,
    ...[place.documentId, place.paragraph, place.position, quote ? JSON.stringify(quote) : null],
    ...[text, Number(forClient), author, at],
  );
}

export type CommentChange = Partial<Pick<SegmentComment, 'text' | 'forClient' | 'resolved'>>;

function refuseMissing({ changes }: { changes: number }): void {
  if (changes === 0) throw new UserError(msg('This comment no longer exists.'));
}

/** Call inside `write`. */
export function updateComment(db: Db, id: number, { text, forClient, resolved }: CommentChange): void {
  const flags = [forClient, resolved].map((flag) => (flag === undefined ? null : Number(flag)));
  refuseMissing(
    sql(
      db,
      `UPDATE comments SET text = coalesce(?, text), for_client = coalesce(?, for_client),
       resolved = coalesce(?, resolved) WHERE id = ?`,
    ).run(text ?? null, ...flags, id),
  );
}

/** Call inside `write`. */
export const deleteComment = (db: Db, id: number) =>
  refuseMissing(sql(db, 'DELETE FROM comments WHERE id = ?').run(id));
