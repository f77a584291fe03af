import type { Segment } from '../../../../shared/documents.ts';
import { stripTags } from '../../../../shared/markup.ts';
import type { SegmentComment } from '../../../../shared/revision.ts';
import { asReadBack } from '../../../formats/docx/returned-table.ts';
import { listComments } from '../../data/documents/comments.ts';
import { segmentPositions } from '../../data/documents/segments.ts';
import type { SentRow } from '../../data/documents/sent-tables.ts';
import type { Db } from '../../store/db.ts';

/** On one line, after the words that it is about. */
export const commentLine = ({ quote, text }: SegmentComment) =>
  stripTags(quote ? `“${quote.text}”: ${text}` : text).replace(/\s+/g, ' ');

/** What the bilingual table says of these segments, whose tags have been spelled out. */
export function tableRows(db: Db, documentId: number, segments: readonly Segment[]): SentRow[] {
  const positions = segmentPositions(db, documentId);
  const open = listComments(db, documentId).filter(({ resolved }) => !resolved);
  const comments = Map.groupBy(open, ({ segmentId }) => segmentId);
  return segments.map(({ id, paragraph, source, target }) => ({
    paragraph,
    position: positions.get(id)!,
    source: asReadBack(stripTags(source)),
    english: asReadBack(stripTags(target)),
    comments: (comments.get(id) ?? []).map((comment) =>
      asReadBack(`${comment.author ? `[${comment.author}] ` : ''}${commentLine(comment)}`),
    ),
  }));
}
