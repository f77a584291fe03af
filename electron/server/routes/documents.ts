import { documents as contract } from '../../../shared/api/documents.ts';
import { confirmSegment, learnSegment, saveDraft } from '../../workbench/tasks/drafts/drafts.ts';
import {
  getDocument,
  listDocuments,
  openPasted,
  removeDocument,
  updateDocument,
} from '../../workbench/data/documents/documents.ts';
import { mergeWithNext, splitSegment } from '../../workbench/data/documents/resegment.ts';
import { listSegments } from '../../workbench/data/documents/segments.ts';
import { changesSince, latestStamp } from '../../workbench/data/documents/changes.ts';
import {
  listDeletedDocuments,
  purgeDocument,
  restoreDocument,
} from '../../workbench/data/documents/deleted.ts';
import { chooseText } from '../../workbench/tasks/drafts/stale-saves.ts';
import { implementing } from './context.ts';

const route = implementing(contract);

export const documents = route.router({
  list: route.list.handler(({ context }) => listDocuments(context.db)),
  open: route.open.handler(({ context: { db }, input: { documentId } }) => ({
    stamp: latestStamp(db),
    document: getDocument(db, documentId),
    segments: listSegments(db, documentId),
  })),
  changes: route.changes.handler(({ context, input }) =>
    changesSince(context.db, input.documentId, input.since),
  ),
  paste: route.paste.handler(({ context, input }) => openPasted(context.db, input)),
  update: route.update.handler(({ context, input }) => updateDocument(context.db, input)),
  remove: route.remove.handler(({ context, input }) => removeDocument(context.db, input.documentId)),
  listDeleted: route.listDeleted.handler(({ context }) => listDeletedDocuments(context.db)),
  restore: route.restore.handler(({ context, input }) => restoreDocument(context.db, input.documentId)),
  purge: route.purge.handler(({ context, input }) => purgeDocument(context.db, input.documentId)),
  chooseText: route.chooseText.handler(({ context, input }) =>
    chooseText(context.db, input.keptId, input.choice),
  ),
  saveDraft: route.saveDraft.handler(({ context, input }) => saveDraft(context.db, input)),
  confirm: route.confirm.handler(({ context, input }) => confirmSegment(context.db, input)),
  learn: route.learn.handler(({ context, input }) => learnSegment(context.db, input.segmentId)),
  learnLong: route.learnLong.handler(({ context, input }) => learnSegment(context.db, input.segmentId)),
  split: route.split.handler(({ context, input }) => splitSegment(context.db, input.segmentId, input.offset)),
  mergeWithNext: route.mergeWithNext.handler(({ context, input }) =>
    mergeWithNext(context.db, input.segmentId),
  ),
});
