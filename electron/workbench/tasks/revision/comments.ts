import type { Action } from '../../../../shared/history.ts';
import { msg } from '../../../../shared/message.ts';
import {
  type CommentChange,
  deleteComment,
  insertComment,
  type NewComment,
  updateComment,
} from '../../data/documents/comments.ts';
import { filedOffset } from '../../data/documents/resegment.ts';
import { getSegment } from '../../data/documents/segments.ts';
import type { Db } from '../../store/db.ts';
import { undoable } from '../../store/history/actions.ts';
import { write } from '../../store/write.ts';

/** One on words of the source stays with them when the segment is split. */
export function addComment(db: Db, segmentId: number, comment: NewComment): number {
  return write(db, () => {
    const segment = getSegment(db, segmentId);
    const offset = comment.quote?.side === 'source' ? filedOffset(segment, comment.quote.start) : 0;
    return insertComment(db, { ...segment, position: segment.position + offset }, comment);
  });
}

export const changeComment = (db: Db, commentId: number, change: CommentChange) =>
  write(db, () => updateComment(db, commentId, change));

export const removeComment = (db: Db, commentId: number): Action =>
  undoable(db, { scope: 'documents', label: msg('Deleted a comment'), tables: ['comments'] }, () =>
    deleteComment(db, commentId),
  );
