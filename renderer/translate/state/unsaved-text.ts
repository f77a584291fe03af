import { reportFailure } from '../../services/notices.ts';
import { isRefusal, type UnsavedWork } from '../../services/unsaved-work.ts';
import { lastOfEachSegment, type Save } from './save-queue.ts';
import { saves, sendAsItIs, useSaveState } from './saving.ts';

export const unsavedText: UnsavedWork<Save> = {
  name: 'unsaved',
  waiting: saves.waiting,
  shortened: lastOfEachSegment,
  async sendAll(all) {
    for (const save of all)
      await sendAsItIs(save).catch((error: unknown) => {
        if (!isRefusal(error)) throw error;
        reportFailure(error);
      });
  },
  drop: saves.drop,
  subscribe: useSaveState.subscribe,
};
