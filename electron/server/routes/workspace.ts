import * as contracts from '../../../shared/api/workspace.ts';
import { listActions, redoAction, undoAction, undoLatest } from '../../workbench/store/history/actions.ts';
import { getSettings, updateSettings } from '../../workbench/store/settings.ts';
import { implementing } from './context.ts';

const settingsRoute = implementing(contracts.settings);
const historyRoute = implementing(contracts.history);

export const settings = settingsRoute.router({
  get: settingsRoute.get.handler(({ context }) => getSettings(context.db)),
  update: settingsRoute.update.handler(({ context, input }) => updateSettings(context.db, input)),
});

export const history = historyRoute.router({
  list: historyRoute.list.handler(({ context, input }) => listActions(context.db, input.scopes, input.limit)),
  undo: historyRoute.undo.handler(({ context, input }) => undoAction(context.db, input.actionId)),
  redo: historyRoute.redo.handler(({ context, input }) => redoAction(context.db, input.actionId)),
  undoLatest: historyRoute.undoLatest.handler(({ context, input }) => undoLatest(context.db, input.scopes)),
});
