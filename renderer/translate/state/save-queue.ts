import type { Draft } from '../../../shared/api/documents.ts';

export interface Save extends Draft {
  confirm: boolean;
}

export interface SaveState {
  pending: boolean;
  /** Why the oldest save has not gone through. It is tried again until it does. */
  failure?: unknown;
}

const DRAFT_DELAY_MS = 200;
const RETRY_MS = 2000;

/** Saves in order and drops nothing. A draft leaves within `DRAFT_DELAY_MS`, however steadily the typing goes on. */
export function createSaveQueue(send: (save: Save) => Promise<void>, onState: (state: SaveState) => void) {
  const waiting: Save[] = [];
  let sending: Promise<void> | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let failure: unknown;

  async function sendAll(): Promise<void> {
    try {
      while (waiting.length > 0) {
        const save = waiting[0];
        await send(save);
        // It may have been replaced by a newer draft meanwhile.
        if (waiting[0] === save) waiting.shift();
      }
      failure = undefined;
    } catch (error) {
      failure = error;
      flushAfter(RETRY_MS);
    }
    onState({ pending: waiting.length > 0, failure });
  }

  function flush(): Promise<void> {
    clearTimeout(timer);
    timer = undefined;
    return (sending ??= sendAll().finally(() => (sending = undefined)));
  }

  function flushAfter(delay: number): void {
    timer ??= setTimeout(() => void flush(), delay);
  }

  return {
    add(save: Save): void {
      const last = waiting.at(-1);
      if (last?.segmentId === save.segmentId && !last.confirm) waiting.pop();
      waiting.push(save);
      onState({ pending: true, failure });
      if (save.confirm) void flush();
      else flushAfter(DRAFT_DELAY_MS);
    },
    /** Rejects if anything is left unsaved. */
    async flush(): Promise<void> {
      await flush();
      if (waiting.length > 0) throw failure;
    },
    waiting: (): readonly Save[] => waiting,
  };
}
