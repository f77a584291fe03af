import { drafting as contract } from '../../../shared/api/drafting.ts';
import { complete } from '../../workbench/assist/completion/complete.ts';
import { findTerms } from '../../workbench/assist/terms/find-terms.ts';
import {
  listParts,
  partRenamings,
  settlePart,
  updatePartSegments,
} from '../../workbench/assist/terms/parts-list.ts';
import { implementing } from './context.ts';

const route = implementing(contract);

export const drafting = route.router({
  terms: route.terms.handler(({ context, input }) => findTerms(context.db, input, input.source)),
  complete: route.complete.handler(({ context, input }) => complete(context.db, input)),
  parts: route.parts.handler(({ context, input }) => listParts(context.db, input.documentId)),
  settlePart: route.settlePart.handler(({ context, input }) => settlePart(context.db, input)),
  renamings: route.renamings.handler(({ context, input }) => partRenamings(context.db, input)),
  updateSegments: route.updateSegments.handler(({ context, input }) =>
    updatePartSegments(context.db, input, input.segmentIds),
  ),
});
