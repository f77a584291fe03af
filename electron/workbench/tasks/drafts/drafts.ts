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
  repeatsOf,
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

/** Inline tags are numbered for each segment, so they carry over only to the very same source. */
export const englishForRepeat = ({ source, target }: Segment, repeat: Pick<Segment, 'source'>) =>
  repeat.source.trim() === source.trim() ? target : stripTags(target);

export const differingRepeats = (db: Db, segment: StoredSegment) =>
  repeatsOf(db, segment).filter(
    ({ locked, target }) => !locked && stripTags(target).trim() !== stripTags(segment.target).trim(),
  );

/** The repeats that it fills stay unconfirmed. */
function offerToRepeats(db: Db, segment: StoredSegment): Segment[] {
  return openRepeats(db, segment).map((repeat) => {
    const text = englishForRepeat(segment, repeat);
    setTarget(db, repeat.id, text, { kind: 'repeat', score: 100, text });
    return getSegment(db, repeat.id);
  });
}

/** Confirms the English that a segment has, and puts it in the memory. Call inside `write`. */
export function confirmStored(db: Db, segment: StoredSegment): void {
  const { id: segmentId, lang, source, target, documentId } = segment;
  setConfirmed(db, segmentId);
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
}

export function confirmSegment(
  db: Db,
  draft: Draft,
): { repeats: Segment[]; differing?: number; stale?: true } {
  const { segmentId, target } = draft;
  const obstacle = whyNotConfirmable(target);
  if (obstacle) throw new UserError(obstacle);
  return write(db, () => {
    if (saveDraft(db, draft)?.stale) return { repeats: [], stale: true };
    const segment = getSegment(db, segmentId);
    confirmStored(db, segment);
    const repeats = offerToRepeats(db, segment);
    return { repeats, differing: differingRepeats(db, segment).length || undefined };
  });
}

/** Makes candidates of a confirmed segment's new term pairs. */
export function learnSegment(db: Db, segmentId: number): void {
  const unitId = unitOfSegment(db, segmentId);
  if (unitId !== undefined) learnFromMemory(db, unwatched, { unitId });
}
