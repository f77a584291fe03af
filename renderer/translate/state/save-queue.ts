import type { Draft } from '../../../shared/api/documents.ts';

export interface Save extends Required<Draft> {
  confirm: boolean;
}

/** One save a segment, which fits whichever of that segment's saves has landed. They can be sent in any order. */
export function lastOfEachSegment(saves: readonly Save[]): Save[] {
  return Array.from(Map.groupBy(saves, ({ segmentId }) => segmentId).values(), (own) => {
    const last = own.at(-1)!;
    return { ...last, edited: { ...last.edited, targets: own.flatMap(({ edited }) => edited.targets) } };
  });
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
  let waiting: Save[] = [];
  /** It may have landed even if no answer came, so later saves build on it and never replace it. */
  let lastSent: Save | undefined;
  let sending: Promise<void> | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let failure: unknown;

  async function sendAll(): Promise<void> {
    try {
      while (waiting.length > 0) {
        const save = (lastSent = waiting[0]);
        await send(save);
        // It may have been dropped meanwhile.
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
      const replaces = last?.segmentId === save.segmentId && !last.confirm && last !== lastSent;
      if (replaces) waiting[waiting.length - 1] = { ...save, edited: last.edited };
      else waiting.push(save);
      onState({ pending: true, failure });
      if (save.confirm) void flush();
      else flushAfter(DRAFT_DELAY_MS);
    },
    /** Rejects if anything is left unsaved. */
    async flush(): Promise<void> {
      await flush();
      if (waiting.length > 0) throw failure;
    },
    /** For saves that have reached the workspace by another way. */
    drop: (saved: readonly Save[]): void => {
      waiting = waiting.filter((save) => !saved.includes(save));
      void flush();
    },
    waiting: (): readonly Save[] => waiting,
  };
}
