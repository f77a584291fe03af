import type { Action, ActionScope } from '../../shared/history.ts';
import { api } from './api.ts';
import { say, t } from './i18n.ts';
import { notify } from './notices.ts';
import { refresh } from './queries.ts';

type Reversal = (call: () => Promise<Action | null>) => Promise<Action | null>;

let aroundReversal: Reversal = (call) => call();

/** For state that is held outside the query cache, and must be saved before an undo and read again after it. */
export function wrapReversals(wrapper: Reversal): void {
  aroundReversal = wrapper;
}

export async function learnChangedUnits(): Promise<void> {
  if (await api.upkeep.hasLeftovers()) void api.upkeep.finishLeftovers();
}

async function reverse(call: () => Promise<Action | null>): Promise<Action | null> {
  const action = await aroundReversal(call);
  // A unit that has come back or gone must be learned or forgotten.
  if (action?.scope === 'memory' || action?.scope === 'documents') await learnChangedUnits();
  return action;
}

async function announceUndone(action: Action | null): Promise<void> {
  if (!action) return notify(t('There is nothing to undo.'));
  notify(t('Undone: {step}', { step: action.label }), { label: t('Redo'), run: () => redo(action) });
  await refresh();
}

/** Call with each undoable step: it is shown with an Undo button, and the screen is read again. */
export async function announce(action: Action, text = say(action.label)): Promise<void> {
  notify(text, { label: t('Undo'), run: () => undo(action) });
  await refresh();
}

export const undo = async ({ id }: Action) =>
  announceUndone(await reverse(() => api.history.undo({ actionId: id })));

export const undoLatest = async (scopes: ActionScope[]) =>
  announceUndone(await reverse(() => api.history.undoLatest({ scopes })));

export async function redo(action: Action): Promise<void> {
  await reverse(() => api.history.redo({ actionId: action.id }));
  await announce(action);
}
