import { alignment as contract } from '../../../shared/api/alignment.ts';
import { alignDocuments } from '../../workbench/tasks/alignment/align-documents.ts';
import {
  changeAlignment,
  listAlignments,
  openAlignment,
  removeAlignment,
} from '../../workbench/tasks/alignment/alignments.ts';
import { commitAlignments } from '../../workbench/tasks/alignment/commit.ts';
import { realign } from '../../workbench/tasks/alignment/rows.ts';
import { implementing } from './context.ts';

const route = implementing(contract);

export const alignment = route.router({
  create: route.create.handler(({ context: { db, job, transfers }, input: { files, ...options } }) =>
    alignDocuments(
      db,
      job,
      files.map((file) => ({ ...transfers.uploaded(file), encoding: file.encoding })),
      options,
    ).finally(() => files.forEach(({ id }) => transfers.discard(id))),
  ),
  list: route.list.handler(({ context }) => listAlignments(context.db)),
  open: route.open.handler(({ context, input }) => openAlignment(context.db, input.alignmentId)),
  change: route.change.handler(({ context, input }) => changeAlignment(context.db, input)),
  realign: route.realign.handler(({ context, input }) => realign(context.db, input.alignmentId)),
  commit: route.commit.handler(({ context: { db, job }, input }) =>
    commitAlignments(db, job, input.alignmentIds, input),
  ),
  remove: route.remove.handler(({ context, input }) => removeAlignment(context.db, input.alignmentId)),
});
