import { filedSource, type Segment } from '../../../../shared/documents.ts';
import type { Action } from '../../../../shared/history.ts';
import { findTags, stripTags } from '../../../../shared/markup.ts';
import { msg, UserError } from '../../../../shared/message.ts';
import { languages } from '../../../engine/languages/index.ts';
import { commonEnds } from '../../../engine/revision/common-ends.ts';
import { undoable } from '../../store/history/actions.ts';
import { type Db, sql } from '../../store/db.ts';
import { addSegment, getUnlockedSegment, neighbour, type StoredSegment } from './segments.ts';

/** `filed` is the source as the file has it. */
function rewrite(db: Db, { id, lang }: StoredSegment, source: string, filed: string, target: string): void {
  sql(
    db,
    `UPDATE segments SET source = ?, source_key = ?, original_source = ?, target = ?, confirmed = 0, origin = NULL
     WHERE id = ?`,
  ).run(...[source, languages[lang].key(source), filed === source ? null : filed, target, id]);
}

/** The place in the uncorrected source that answers to one in the source as it reads now. */
export function filedOffset(segment: Segment, offset: number): number {
  const filed = filedSource(segment);
  const { tail } = commonEnds(segment.source, filed);
  const fromEnd = segment.source.length - offset;
  const place = fromEnd <= tail ? filed.length - fromEnd : Math.min(offset, filed.length - tail);
  return Math.min(Math.max(place, Math.min(offset, 1)), filed.length - 1);
}

/** Keeps the file's own source beside the correction. Call inside `write`. */
export function setSource(db: Db, segment: StoredSegment, source: string): void {
  if (source !== segment.source) rewrite(db, segment, source, filedSource(segment), segment.target);
}

/** The English stays with the first part. */
export function splitSegment(db: Db, segmentId: number, offset: number): Action {
  return undoable(db, { scope: 'documents', label: msg('Split a segment'), tables: ['segments'] }, () => {
    const segment = getUnlockedSegment(db, segmentId);
    const { documentId, lang, paragraph, position, source, target } = segment;
    const parts = [source.slice(0, offset), source.slice(offset)];
    const insideTag = findTags(source).some(({ start, end }) => start < offset && offset < end);
    const cut = filedOffset(segment, offset);
    if (insideTag || cut === 0 || parts.some((part) => !stripTags(part).trim() || !part.isWellFormed())) {
      throw new UserError(msg('Click inside the source text, where it should be cut, then split.'));
    }
    const filed = filedSource(segment);
    const originalSource = filed.slice(cut) === parts[1] ? undefined : filed.slice(cut);
    rewrite(db, segment, parts[0], filed.slice(0, cut), target);
    addSegment(db, {
      documentId,
      lang,
      paragraph,
      position: position + cut,
      source: parts[1],
      originalSource,
    });
  });
}

export function mergeWithNext(db: Db, segmentId: number): Action {
  return undoable(db, { scope: 'documents', label: msg('Merged two segments'), tables: ['segments'] }, () => {
    const segment = getUnlockedSegment(db, segmentId);
    const next = neighbour(db, segment, 'after');
    if (next?.paragraph !== segment.paragraph)
      throw new UserError(
        msg('This segment ends its paragraph. Only segments of one paragraph can be merged.'),
      );
    sql(db, 'DELETE FROM segments WHERE id = ?').run(next.id);
    rewrite(
      db,
      segment,
      segment.source + next.source,
      filedSource(segment) + filedSource(next),
      `${segment.target.trim()} ${next.target.trim()}`.trim(),
    );
  });
}
