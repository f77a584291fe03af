import type { Action, ActionScope } from '../../shared/history.ts';
import { api } from './api.ts';
import { say, t } from './i18n.ts';
import { notify } from './notices.ts';
import { refresh } from './queries.ts';

type Reversal = (reverse: () => Promise<Action | null>) => Promise<Action | null>;

let aroundReversal: Reversal = (reverse) => reverse();

/** For state that is held outside the query cache, and must be saved before an undo and read again after it. */
export function wrapReversals(wrapper: Reversal): void {
  aroundReversal = wrapper;
}

async function announceUndone(action: Action | null): Promise<void> {
  if (!action) return notify(t('There is nothing to undo.'));
  notify(t('Undone: {step}', { step: action.label }), { label: t('Redo'), run: () => redo(action) });
  await refresh();
}

/** Call with each undoable step: it is shown with an Undo button, and the screen is read again. */
export async function announce(action: Action): Promise<void> {
  notify(say(action.label), { label: t('Undo'), run: () => undo(action) });
  await refresh();
}

export const undo = async ({ id }: Action) =>
  announceUndone(await aroundReversal(() => api.history.undo({ actionId: id })));

export const undoLatest = async (scopes: ActionScope[]) =>
  announceUndone(await aroundReversal(() => api.history.undoLatest({ scopes })));

export async function redo(action: Action): Promise<void> {
  await aroundReversal(() => api.history.redo({ actionId: action.id }));
  await announce(action);
}
