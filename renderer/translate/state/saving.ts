import { ORPCError } from '@orpc/client';
import { create } from 'zustand';
import { api } from '../../services/api.ts';
import { reportFailure } from '../../services/notices.ts';
import { queries, queryClient, refresh } from '../../services/queries.ts';
import { createSaveQueue, type Save, type SaveState } from './save-queue.ts';
import { changeSegment } from './store.ts';

export const useSaveState = create<SaveState>(() => ({ pending: false }));

async function confirm({ segmentId, target, origin }: Save): Promise<void> {
  const { repeats } = await api.documents.confirm({ segmentId, target, origin });
  changeSegment(segmentId, (segment) => ({ confirmed: segment.target === target }));
  for (const repeat of repeats) {
    const typedMeanwhile = saves.waiting().some((save) => save.segmentId === repeat.id);
    if (!typedMeanwhile) changeSegment(repeat.id, () => ({ target: repeat.target, origin: repeat.origin }));
  }
  void queryClient.invalidateQueries({ queryKey: queries.memory.matches.key() });
  void api.documents.learn({ segmentId }).finally(() => void refresh());
}

async function send(save: Save): Promise<void> {
  try {
    await (save.confirm ? confirm(save) : api.documents.saveDraft(save));
  } catch (error) {
    // A refusal will not change on retry, and must not hold up the other segments. The text stays on screen.
    const refused = error instanceof ORPCError && [400, 422].includes(error.status);
    if (!refused) throw error;
    reportFailure(error);
  }
}

export const saves = createSaveQueue(send, (state) => useSaveState.setState(state));

addEventListener('beforeunload', (event) => {
  if (useSaveState.getState().failure) event.preventDefault();
  // There is no time left to wait for each in turn.
  else
    for (const save of saves.waiting())
      void (save.confirm ? api.documents.confirm(save) : api.documents.saveDraft(save));
});
