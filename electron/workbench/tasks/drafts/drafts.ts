import type { Draft } from '../../../../shared/api/documents.ts';
import { whyNotConfirmable } from '../../../../shared/confirmable.ts';
import type { Segment } from '../../../../shared/documents.ts';
import { stripTags } from '../../../../shared/markup.ts';
import { UserError } from '../../../../shared/message.ts';
import { unwatched } from '../../store/job.ts';
import { learnFromMemory } from '../../learning/learn.ts';
import { addUnit } from '../../data/memory/units.ts';
import { currentUser } from '../../store/settings.ts';
import { type Db, now, sql } from '../../store/db.ts';
import { write } from '../../store/write.ts';
import {
  getSegment,
  getUnlockedSegment,
  neighbour,
  setTarget,
  type StoredSegment,
} from '../../data/documents/segments.ts';

export function saveDraft(db: Db, { segmentId, target, origin }: Draft): void {
  write(db, () => {
    const { documentId } = getUnlockedSegment(db, segmentId);
    setTarget(db, segmentId, target, origin);
    sql(db, 'UPDATE documents SET updated_at = ?, active_segment_id = ? WHERE id = ?').run(
      now(),
      segmentId,
      documentId,
    );
  });
}

/** Fills the repeats that are empty, or that still hold an earlier offer unedited. They stay unconfirmed. */
function offerToRepeats(db: Db, { id, documentId, source }: StoredSegment, target: string): Segment[] {
  const repeats = sql<{ id: number; source: string }>(
    db,
    `SELECT id, source FROM segments
     WHERE document_id = @documentId AND source_key = (SELECT source_key FROM segments WHERE id = @id)
       AND NOT confirmed AND NOT locked AND (target = '' OR (origin ->> 'kind' = 'repeat' AND origin ->> 'text' = target))`,
  ).all({ id, documentId });
  return repeats.map((repeat) => {
    // Inline tags are numbered for each segment, so they carry over only to the very same source.
    const text = repeat.source.trim() === source.trim() ? target : stripTags(target);
    setTarget(db, repeat.id, text, { kind: 'repeat', score: 100, text });
    return getSegment(db, repeat.id);
  });
}

export function confirmSegment(db: Db, draft: Draft): { repeats: Segment[] } {
  const { segmentId, target } = draft;
  const obstacle = whyNotConfirmable(target);
  if (obstacle) throw new UserError(obstacle);
  return write(db, () => {
    saveDraft(db, draft);
    sql(db, 'UPDATE segments SET confirmed = 1 WHERE id = ?').run(segmentId);
    const segment = getSegment(db, segmentId);
    const { lang, source, documentId } = segment;
    const previousSource = neighbour(db, segment, 'before')?.source ?? '';
    addUnit(db, { lang, source, target, documentId, segmentId, previousSource, author: currentUser(db) });
    return { repeats: offerToRepeats(db, segment, target) };
  });
}

/** Makes candidates of a confirmed segment's new term pairs. */
export function learnSegment(db: Db, segmentId: number): void {
  const unit = sql<{ id: number }>(db, 'SELECT id FROM units WHERE segment_id = ?').get(segmentId);
  if (unit) learnFromMemory(db, unwatched, { unitId: unit.id });
}
