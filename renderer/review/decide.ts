import { api } from '../services/api.ts';
import { announce, undoLatest } from '../services/history.ts';
import { reportFailure } from '../services/notices.ts';
import { activateRow, useQueueState } from './queue-state.ts';

/** Keys are faster than saves: each waits for the one before it. */
let lastSave: Promise<unknown> = Promise.resolve();

const inTurn = (save: () => Promise<unknown>) => (lastSave = lastSave.then(save).catch(reportFailure));

/** Where each decision of this visit was taken, so that undo can go back there. */
const trail: { actionId: number; listing: string; row: number }[] = [];

/** Moves on at once, and saves meanwhile. */
export function decideAndAdvance(decision: Parameters<typeof api.review.decide>[0], total: number): void {
  const { active, listing } = useQueueState.getState();
  activateRow(Math.min(active + 1, total - 1));
  void inTurn(async () => {
    const action = await api.review.decide(decision);
    trail.push({ actionId: action.id, listing, row: active });
    void announce(action);
  });
}

export const undoDecision = () =>
  inTurn(async () => {
    const steps = await api.history.list({ scopes: ['terms'], limit: 1000 });
    const latest = steps.find(({ undone }) => !undone);
    await undoLatest(['terms']);
    const taken = trail.find(({ actionId }) => actionId === latest?.id);
    if (taken?.listing === useQueueState.getState().listing) activateRow(taken.row);
  });
