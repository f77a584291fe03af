import { isCancelledError } from '@tanstack/react-query';
import { reportFailure } from '../services/notices.ts';
import { useQueueState } from './queue-state.ts';

/** Throws where the queue has been listed again since the key was pressed. Call it on whatever a key waits for. */
export type Still = <Value>(value: Value) => Value;

class Overtaken extends Error {}

let last: Promise<unknown> = Promise.resolve();
let failures = 0;

/**
 * Keys are faster than rows and evidence load, so each waits for the one before it. Those that wait behind one that
 * fails are dropped: A after a boundary that did not move would accept the wrong pair.
 */
export function inOrder(act: (still: Still) => unknown): void {
  const [{ listing }, failuresBefore] = [useQueueState.getState(), failures];
  const still: Still = (value) => {
    if (listing !== useQueueState.getState().listing || failures !== failuresBefore) throw new Overtaken();
    return value;
  };
  last = last
    .then(() => still(act)(still))
    .catch((error: unknown) => {
      if (error instanceof Overtaken) return;
      failures++;
      if (!isCancelledError(error)) reportFailure(error);
    });
}
