interface Waiter {
  background: boolean;
  start(): void;
}

/**
 * Limits the calls that one lane has in flight. A browser opens six connections to a server, and slow look-ups
 * must leave some for saving. A call that is given up while it waits is never sent.
 */
export function createLimiter(limit: number) {
  const waiting: Waiter[] = [];
  let running = 0;
  const awaited = new Set<Promise<unknown>>();

  function startNext(): void {
    // Background calls go one at a time, so that what the user is waiting for is never far back in the lane.
    const next = waiting.find(({ background }) => !background) ?? (running === 0 ? waiting[0] : undefined);
    if (!next || running >= limit) return;
    waiting.splice(waiting.indexOf(next), 1);
    running++;
    next.start();
  }

  async function inTurn<T>(send: () => Promise<T>, signal: AbortSignal, background: boolean): Promise<T> {
    const { promise: turn, resolve: start } = Promise.withResolvers<void>();
    const waiter = { background, start };
    waiting.push(waiter);
    startNext();
    // A call that need not wait is sent before anything else runs.
    if (waiting.includes(waiter)) await turn;
    try {
      signal.throwIfAborted();
      return await send();
    } finally {
      running--;
      startNext();
    }
  }

  return {
    send<T>(send: () => Promise<T>, signal: AbortSignal, background = false): Promise<T> {
      const answer = inTurn(send, signal, background);
      if (background) return answer;
      awaited.add(answer);
      return answer.finally(() => awaited.delete(answer));
    },
    /** Settles once the calls that the user is waiting for now have been answered. */
    served: () => Promise.allSettled(awaited),
  };
}
