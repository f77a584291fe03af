import { checkDocument, dismissFinding } from '../../workbench/assist/checks/check-document.ts';
import { getCheckSettings, updateCheckSettings } from '../../workbench/assist/checks/check-settings.ts';
import { api } from './context.ts';

const route = api.checks;

export const checks = route.router({
  document: route.document.handler(({ context, input }) => checkDocument(context.db, input.documentId)),
  dismiss: route.dismiss.handler(({ context, input }) =>
    dismissFinding(context.db, input.documentId, input.key, input.dismissed),
  ),
  settings: route.settings.handler(({ context }) => getCheckSettings(context.db)),
  updateSettings: route.updateSettings.handler(({ context, input }) =>
    updateCheckSettings(context.db, input),
  ),
});
