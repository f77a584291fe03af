import { termBank as contract } from '../../../shared/api/term-bank.ts';
import {
  mergeAll,
  planMergeAll,
  previewMerge,
  problemQueue,
} from '../../workbench/data/lexicon/problem-queue.ts';
import { keepApart, relateEntries } from '../../workbench/data/lexicon/relations.ts';
import { senseQueue } from '../../workbench/data/senses/likely-senses.ts';
import { publishDictionary } from '../../workbench/tasks/exports/publish.ts';
import { implementing } from './context.ts';

const route = implementing(contract);

export const termBank = route.router({
  senses: route.senses.handler(({ context, input }) => senseQueue(context.db, input)),
  problems: route.problems.handler(({ context, input }) => problemQueue(context.db, input, input.count)),
  previewMerge: route.previewMerge.handler(({ context, input }) => previewMerge(context.db, input.entryIds)),
  planMergeAll: route.planMergeAll.handler(({ context, input }) =>
    planMergeAll(context.db, input, input.across),
  ),
  mergeAll: route.mergeAll.handler(({ context, input }) => mergeAll(context.db, input, input.across)),
  keepApart: route.keepApart.handler(({ context, input }) => keepApart(context.db, input.entryIds)),
  relate: route.relate.handler(({ context, input }) =>
    relateEntries(context.db, input.entryId, input.otherId, input.kind),
  ),
  publish: route.publish.handler(({ context: { db, job, transfers }, input }) => {
    const { name, content } = publishDictionary(db, job, input);
    return transfers.offer(name, content);
  }),
});
