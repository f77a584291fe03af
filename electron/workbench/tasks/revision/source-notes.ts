import type { Action } from '../../../../shared/history.ts';
import { stripTags, TAG } from '../../../../shared/markup.ts';
import { msg, UserError } from '../../../../shared/message.ts';
import { setSource } from '../../data/documents/resegment.ts';
import { getUnlockedSegment } from '../../data/documents/segments.ts';
import type { Db } from '../../store/db.ts';
import { undoable } from '../../store/history/actions.ts';
import { addComment } from './comments.ts';

export interface Correction {
  segmentId: number;
  source: string;
  /** The source that was on the screen. */
  from?: string;
  /** For the client. */
  note?: string;
  /** The fault was in the reading of a scan, so the client is not told of it. */
  isMisread?: boolean;
}

const tagsOf = (text: string) => text.match(TAG)?.join('');

/** The file's own text is kept, and the segment must be confirmed again. */
export function correctSource(db: Db, { segmentId, source, from, note, isMisread }: Correction): Action {
  const label = msg('Corrected the source');
  return undoable(db, { scope: 'documents', label, tables: ['segments', 'comments'] }, () => {
    const segment = getUnlockedSegment(db, segmentId);
    if (from !== undefined && from !== segment.source)
      throw new UserError(msg('The source of this segment has been changed elsewhere.'));
    if (!stripTags(source).trim()) throw new UserError(msg('A source cannot be empty.'));
    if (tagsOf(source) !== tagsOf(segment.source))
      throw new UserError(msg('A correction must keep the tags of the source, in their order.'));
    // The spaces at its edges part a segment from its neighbours.
    setSource(
      db,
      segment,
      segment.source.replace(segment.source.trim(), () => source.trim()),
      isMisread,
    );
    if (note?.trim()) addComment(db, segmentId, { text: note.trim(), forClient: true });
  });
}
