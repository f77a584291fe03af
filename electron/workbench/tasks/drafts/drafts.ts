import type { Draft } from '../../../../shared/api/documents.ts';
import { whyNotConfirmable } from '../../../../shared/confirmable.ts';
import type { Segment } from '../../../../shared/documents.ts';
import { stripTags } from '../../../../shared/markup.ts';
import { UserError } from '../../../../shared/message.ts';
import { touchDocument } from '../../data/documents/documents.ts';
import {
  getSegment,
  getUnlockedSegment,
  neighbour,
  openRepeats,
  setConfirmed,
  setTarget,
  type StoredSegment,
} from '../../data/documents/segments.ts';
import { memoryOfDocument } from '../../data/memory/memories.ts';
import { unitOfSegment } from '../../data/memory/read-units.ts';
import { addUnit } from '../../data/memory/units.ts';
import { learnFromMemory } from '../../learning/learn.ts';
import type { Db } from '../../store/db.ts';
import { unwatched } from '../../store/job.ts';
import { currentUser } from '../../store/settings.ts';
import { write } from '../../store/write.ts';
import { keepIfStale } from './stale-saves.ts';

export function saveDraft(db: Db, draft: Draft): { stale: true } | undefined {
  const { segmentId, target, origin } = draft;
  return write(db, () => {
    if (keepIfStale(db, draft)) return { stale: true };
    const { documentId } = getUnlockedSegment(db, segmentId);
    setTarget(db, segmentId, target, origin);
    touchDocument(db, documentId, segmentId);
  });
}

/** The repeats that it fills stay unconfirmed. */
function offerToRepeats(db: Db, segment: StoredSegment, target: string): Segment[] {
  return openRepeats(db, segment).map((repeat) => {
    // Inline tags are numbered for each segment, so they carry over only to the very same source.
    const text = repeat.source.trim() === segment.source.trim() ? target : stripTags(target);
    setTarget(db, repeat.id, text, { kind: 'repeat', score: 100, text });
    return getSegment(db, repeat.id);
  });
}

export function confirmSegment(db: Db, draft: Draft): { repeats: Segment[]; stale?: true } {
  const { segmentId, target } = draft;
  const obstacle = whyNotConfirmable(target);
  if (obstacle) throw new UserError(obstacle);
  return write(db, () => {
    if (saveDraft(db, draft)?.stale) return { repeats: [], stale: true };
    setConfirmed(db, segmentId);
    const segment = getSegment(db, segmentId);
    const { lang, source, documentId } = segment;
    const previousSource = neighbour(db, segment, 'before')?.source ?? '';
    const memoryId = memoryOfDocument(db, documentId);
    addUnit(db, {
      memoryId,
      lang,
      source,
      target,
      documentId,
      segmentId,
      previousSource,
      author: currentUser(db),
    });
    return { repeats: offerToRepeats(db, segment, target) };
  });
}

/** Makes candidates of a confirmed segment's new term pairs. */
export function learnSegment(db: Db, segmentId: number): void {
  const unitId = unitOfSegment(db, segmentId);
  if (unitId !== undefined) learnFromMemory(db, unwatched, { unitId });
}
