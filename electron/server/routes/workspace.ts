import { listActions, redoAction, undoAction, undoLatest } from '../../workbench/store/history/actions.ts';
import { getSettings, updateSettings } from '../../workbench/store/settings.ts';
import { api } from './context.ts';

export const settings = api.settings.router({
  get: api.settings.get.handler(({ context }) => getSettings(context.db)),
  update: api.settings.update.handler(({ context, input }) => updateSettings(context.db, input)),
});

export const history = api.history.router({
  list: api.history.list.handler(({ context, input }) => listActions(context.db, input.scopes, input.limit)),
  undo: api.history.undo.handler(({ context, input }) => undoAction(context.db, input.actionId)),
  redo: api.history.redo.handler(({ context, input }) => redoAction(context.db, input.actionId)),
  undoLatest: api.history.undoLatest.handler(({ context, input }) => undoLatest(context.db, input.scopes)),
});
