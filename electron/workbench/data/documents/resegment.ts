import type { Action } from '../../../../shared/history.ts';
import { findTags, stripTags } from '../../../../shared/markup.ts';
import { msg, UserError } from '../../../../shared/message.ts';
import { languages } from '../../../engine/languages/index.ts';
import { undoable } from '../../store/history/actions.ts';
import { type Db, sql } from '../../store/db.ts';
import { addSegment, getUnlockedSegment, neighbour, type StoredSegment } from './segments.ts';

function rewrite(db: Db, { id, lang }: StoredSegment, source: string, target: string): void {
  sql(
    db,
    'UPDATE segments SET source = ?, source_key = ?, target = ?, confirmed = 0, origin = NULL WHERE id = ?',
  ).run(...[source, languages[lang].key(source), target, id]);
}

/** The English stays with the first part. */
export function splitSegment(db: Db, segmentId: number, offset: number): Action {
  return undoable(db, { scope: 'documents', label: msg('Split a segment'), tables: ['segments'] }, () => {
    const segment = getUnlockedSegment(db, segmentId);
    const { documentId, lang, paragraph, position, source, target } = segment;
    const parts = [source.slice(0, offset), source.slice(offset)];
    const insideTag = findTags(source).some(({ start, end }) => start < offset && offset < end);
    if (insideTag || parts.some((part) => !stripTags(part).trim() || !part.isWellFormed())) {
      throw new UserError(msg('Click inside the source text, where it should be cut, then split.'));
    }
    rewrite(db, segment, parts[0], target);
    addSegment(db, { documentId, lang, paragraph, position: position + offset, source: parts[1] });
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
      `${segment.target.trim()} ${next.target.trim()}`.trim(),
    );
  });
}
