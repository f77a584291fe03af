import { model as contract } from '../../../shared/api/model.ts';
import { modelProgress } from '../../workbench/assist/model-server/segment-drafts.ts';
import { activeConnection } from '../../workbench/assist/model-server/setup.ts';
import { draftDocumentWithModel } from '../../workbench/tasks/drafts/model-drafts.ts';
import { implementing } from './context.ts';

const route = implementing(contract);

export const model = route.router({
  draft: route.draft.handler(({ context, input }) => modelProgress(context.db, input)),
  draftDocument: route.draftDocument.handler(({ context: { db, job }, input }) =>
    draftDocumentWithModel(db, job, activeConnection(), input),
  ),
});
