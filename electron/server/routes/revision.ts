import { revision as contract } from '../../../shared/api/revision.ts';
import { listComments } from '../../workbench/data/documents/comments.ts';
import { listVersions } from '../../workbench/data/documents/versions.ts';
import { addComment, changeComment, removeComment } from '../../workbench/tasks/revision/comments.ts';
import { decideEdits, listReturnedEdits } from '../../workbench/tasks/revision/returned-edits.ts';
import { correctSource } from '../../workbench/tasks/revision/source-notes.ts';
import { markRevised, restoreVersion } from '../../workbench/tasks/revision/status.ts';
import { holdsTable, takeBackTable } from '../../workbench/tasks/revision/take-back-table.ts';
import { implementing } from './context.ts';

const route = implementing(contract);

export const revision = route.router({
  comments: route.comments.handler(({ context, input }) => listComments(context.db, input.documentId)),
  addComment: route.addComment.handler(({ context, input }) =>
    addComment(context.db, input.segmentId, input),
  ),
  changeComment: route.changeComment.handler(({ context, input }) =>
    changeComment(context.db, input.commentId, input),
  ),
  removeComment: route.removeComment.handler(({ context, input }) =>
    removeComment(context.db, input.commentId),
  ),
  markRevised: route.markRevised.handler(({ context, input }) =>
    markRevised(context.db, input.segmentIds, input.revised),
  ),
  versions: route.versions.handler(({ context, input }) => listVersions(context.db, input.segmentId)),
  restoreVersion: route.restoreVersion.handler(({ context, input }) =>
    restoreVersion(context.db, input.segmentId, input.versionId),
  ),
  correctSource: route.correctSource.handler(({ context, input }) => correctSource(context.db, input)),
  holdsTable: route.holdsTable.handler(({ context, input }) =>
    holdsTable(context.transfers.uploaded(input.file)),
  ),
  takeBackTable: route.takeBackTable.handler(({ context: { db, transfers }, input: { file, documentId } }) =>
    takeBackTable(db, transfers.uploaded(file), documentId).finally(() => transfers.discard(file.id)),
  ),
  edits: route.edits.handler(({ context, input }) => listReturnedEdits(context.db, input.documentId)),
  decide: route.decide.handler(({ context, input }) =>
    decideEdits(context.db, input.documentId, input.editIds, input.decision),
  ),
});
