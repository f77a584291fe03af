import type { Segment } from '../../../../shared/documents.ts';
import { stripTags } from '../../../../shared/markup.ts';
import { BRACKETED_HEADING, LEADING_LABEL } from '../../../engine/languages/labels.ts';
import { listComments } from '../../data/documents/comments.ts';
import { misreadSegments } from '../../data/documents/resegment.ts';
import type { Db } from '../../store/db.ts';
import { commentLine } from './table-rows.ts';
import type { ClientNote } from '../../../formats/docx/new-docx.ts';

/** The corrections of the source and the comments for the client, each under its paragraph's or claim's own label. */
export function clientNotes(db: Db, documentId: number, segments: readonly Segment[]): ClientNote[] {
  const wanted = listComments(db, documentId).filter(({ forClient, resolved }) => forClient && !resolved);
  const comments = Map.groupBy(wanted, ({ segmentId }) => segmentId);
  const misread = misreadSegments(db, documentId);
  let label = '';
  return segments.flatMap((segment, i) => {
    const { id, source } = segment;
    const originalSource = misread.has(id) ? undefined : segment.originalSource;
    const plain = stripTags(source).trim();
    label = (LEADING_LABEL.exec(plain) ?? BRACKETED_HEADING.exec(plain))?.[0].trim() ?? label;
    if (originalSource === undefined && !comments.has(id)) return [];
    return {
      number: i + 1,
      place: label,
      filed: stripTags(originalSource ?? source).trim(),
      corrected: originalSource === undefined ? '' : plain,
      notes: (comments.get(id) ?? []).map(commentLine),
    };
  });
}
