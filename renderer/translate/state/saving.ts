import { create } from 'zustand';
import type { EditedVersion } from '../../../shared/api/documents.ts';
import { LONG_CALL_BYTES } from '../../../shared/api/lanes.ts';
import { isRevised, type Segment } from '../../../shared/documents.ts';
import { api } from '../../services/api.ts';
import { reportFailure, withdrawFailures } from '../../services/notices.ts';
import { queries, readAgain, refresh } from '../../services/queries.ts';
import { isRefusal } from '../../services/unsaved-work.ts';
import { createSaveQueue, lastOfEachSegment, type Save, type SaveState } from './save-queue.ts';
import { changeSegment, useTranslate } from './store.ts';

export const useSaveState = create<SaveState>(() => ({ pending: false }));

/** The segments whose text on screen was kept aside as stale. It stays on screen until the user has chosen. */
export const staleSegments = new Set<number>();
/** The segments whose text on screen was refused, each with the version that the workspace still has. */
export const refusedSegments = new Map<number, EditedVersion>();

export const sendAsItIs = (save: Save) =>
  save.confirm ? api.documents.confirm(save) : api.documents.saveDraft(save);

let offerUpdate: ((segmentId: number, count: number) => void) | undefined;

/** Tells of a confirmed segment whose repeats have other English. */
export function onRepeatsDiffering(listener: typeof offerUpdate): void {
  offerUpdate = listener;
}

async function confirm(save: Save): Promise<{ stale?: true }> {
  const { segmentId, target } = save;
  const { repeats, differing, stale } = await api.documents.confirm(save);
  if (stale) return { stale };
  changeSegment(segmentId, (segment) => ({
    confirmed: segment.target === target,
    revised: isRevised(segment),
  }));
  for (const repeat of repeats) {
    const typedMeanwhile = saves.waiting().some((save) => save.segmentId === repeat.id);
    if (!typedMeanwhile) changeSegment(repeat.id, () => ({ target: repeat.target, origin: repeat.origin }));
  }
  if (differing) offerUpdate?.(segmentId, differing);
  void readAgain(queries.memory.matches.key());
  const isLong = new Blob([save.edited.source, target]).size > LONG_CALL_BYTES;
  void api.documents[isLong ? 'learnLong' : 'learn']({ segmentId }).finally(() => void refresh());
  return {};
}

async function send(queued: Save): Promise<void> {
  const { segmentId } = queued;
  const save = { ...queued, edited: refusedSegments.get(segmentId) ?? queued.edited };
  const topic = `segment ${segmentId}`;
  try {
    const answer = await (save.confirm ? confirm(save) : api.documents.saveDraft(save));
    if (answer?.stale) staleSegments.add(segmentId);
    if (refusedSegments.delete(segmentId)) withdrawFailures(topic);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    refusedSegments.set(segmentId, save.edited);
    reportFailure(error, topic);
  }
}

export const saves = createSaveQueue(send, (state) => useSaveState.setState(state));

/** Saves a change to a segment. `before` is the segment as it was on screen: that is the version edited. */
export function saveSegment(
  before: Segment,
  change: Partial<Pick<Save, 'target' | 'origin' | 'confirm'>>,
): void {
  const { id: segmentId, source, target, origin } = before;
  const edited = { documentId: useTranslate.getState().document!.id, source, targets: [target] };
  saves.add({ segmentId, target, origin, confirm: false, ...change, edited });
}

addEventListener('beforeunload', (event) => {
  const { failure } = useSaveState.getState();
  if (failure || refusedSegments.size > 0) event.preventDefault();
  // There is no time left to wait for each in turn.
  if (!failure) for (const save of lastOfEachSegment(saves.waiting())) void sendAsItIs(save);
});
