import { create } from 'zustand';
import type { AlignmentChange } from '../../shared/api/alignment.ts';
import { api } from '../services/api.ts';
import { reportFailure } from '../services/notices.ts';
import { isRefusal, type UnsavedWork } from '../services/unsaved-work.ts';

const RETRY_MS = 2000;

/** Why the oldest change has not been saved. It is tried again until it is. */
export const useSaveFailure = create<{ failure?: unknown }>(() => ({}));

let waiting: AlignmentChange[] = [];
let sending = Promise.resolve();
let retry: ReturnType<typeof setTimeout> | undefined;

async function sendWaiting(): Promise<void> {
  const queue = waiting;
  for (; queue.length > 0; queue.shift()) await api.alignment.change(queue[0]);
}

function send(): void {
  clearTimeout(retry);
  sending = sending.then(sendWaiting).then(
    () => useSaveFailure.setState({ failure: undefined }),
    (failure: unknown) => {
      useSaveFailure.setState({ failure });
      clearTimeout(retry);
      retry = setTimeout(send, RETRY_MS);
    },
  );
}

export function saveChange(change: AlignmentChange): void {
  waiting.push(change);
  send();
}

/** Rejects if anything is left unsaved. */
export async function flushChanges(): Promise<void> {
  send();
  await sending;
  if (waiting.length > 0) throw useSaveFailure.getState().failure;
}

export function forgetChanges(): void {
  waiting = [];
  useSaveFailure.setState({ failure: undefined });
}

export const unsavedEdits: UnsavedWork<AlignmentChange> = {
  name: 'unsaved-alignment',
  waiting: () => waiting,
  shortened: (changes) => changes,
  async sendAll(changes) {
    try {
      for (const change of changes) await api.alignment.change(change);
    } catch (error) {
      // Each builds on the one before it, so none can follow one that is refused.
      if (!isRefusal(error)) throw error;
      reportFailure(error);
    }
  },
  drop(sent) {
    waiting = waiting.filter((change) => !sent.includes(change));
    send();
  },
  subscribe: useSaveFailure.subscribe,
};

addEventListener('beforeunload', (event) => {
  if (waiting.length > 0) event.preventDefault();
});
