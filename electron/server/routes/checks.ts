import { checks as contract } from '../../../shared/api/checks.ts';
import { checkDocument, dismissFinding } from '../../workbench/assist/checks/check-document.ts';
import { getCheckSettings, updateCheckSettings } from '../../workbench/assist/checks/check-settings.ts';
import { openTranslation } from '../../workbench/tasks/revise/open-translation.ts';
import { reportOn } from '../../workbench/tasks/revise/report.ts';
import { implementing } from './context.ts';

const route = implementing(contract);

export const checks = route.router({
  document: route.document.handler(({ context, input }) => checkDocument(context.db, input.documentId)),
  report: route.report.handler(async ({ context: { db, transfers }, input }) => {
    const { name, content } = await reportOn(db, input.documentId);
    return transfers.offer(name, [content]);
  }),
  openTranslation: route.openTranslation.handler(({ context: { db, job, transfers }, input: { files } }) => {
    const [first, second] = files.map((file) => ({ ...transfers.uploaded(file), encoding: file.encoding }));
    return openTranslation(db, job, [first, second]).finally(() =>
      files.forEach(({ id }) => transfers.discard(id)),
    );
  }),
  dismiss: route.dismiss.handler(({ context, input }) =>
    dismissFinding(context.db, input.documentId, input.key, input.dismissed),
  ),
  settings: route.settings.handler(({ context }) => getCheckSettings(context.db)),
  updateSettings: route.updateSettings.handler(({ context, input }) =>
    updateCheckSettings(context.db, input),
  ),
});
