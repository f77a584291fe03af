import { editing as contract } from '../../../shared/api/editing.ts';
import { languages } from '../../engine/languages/index.ts';
import { workingClauses } from '../../engine/sentences/working-clauses.ts';
import { mergeSegments, splitIntoClauses } from '../../workbench/data/documents/resegment.ts';
import { repeatGroups } from '../../workbench/data/documents/segments.ts';
import { changeSegments, replaceEnglish, updateRepeats } from '../../workbench/tasks/drafts/bulk-edits.ts';
import { fillLabels } from '../../workbench/tasks/drafts/fill-labels.ts';
import { implementing } from './context.ts';

const route = implementing(contract);

export const editing = route.router({
  fillLabels: route.fillLabels.handler(({ context, input }) => fillLabels(context.db, input.documentId)),
  changeMany: route.changeMany.handler(({ context, input }) =>
    changeSegments(context.db, input.segmentIds, input.change),
  ),
  replace: route.replace.handler(({ context, input }) => replaceEnglish(context.db, input)),
  repeats: route.repeats.handler(({ context, input }) => repeatGroups(context.db, input.documentId)),
  updateRepeats: route.updateRepeats.handler(({ context, input }) =>
    updateRepeats(context.db, input.segmentId),
  ),
  clauses: route.clauses.handler(({ input }) => workingClauses(languages[input.lang], input.source)),
  splitIntoClauses: route.splitIntoClauses.handler(({ context, input }) =>
    splitIntoClauses(context.db, input.segmentId),
  ),
  merge: route.merge.handler(({ context, input }) => mergeSegments(context.db, input.segmentIds)),
});
