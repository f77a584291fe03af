import { type } from '@orpc/contract';
import * as z from 'zod';
import type { Action } from '../history.ts';
import type { BandCount, Counterparts, Match, Pretranslation, UnitPage } from '../memory.ts';
import { msg } from '../message.ts';
import { sourceLangSchema } from '../text.ts';
import {
  assistCall,
  browseCall,
  idSchema,
  jobCall,
  segmentInContext,
  segmentTextSchema,
} from './procedure.ts';

const querySchema = z.string().max(1000);

const unitSearch = z.object({
  /** Chinese, Japanese or English; '' lists every unit. */
  query: querySchema,
  lang: sourceLangSchema.optional(),
  doubtfulOnly: z.boolean().optional(),
  memoryId: idSchema.optional(),
  /** Only the memories that this document reads. */
  documentId: idSchema.optional(),
  /** Only units older than this one. */
  before: idSchema.optional(),
});
export type UnitSearch = z.infer<typeof unitSearch>;

const pretranslateRequest = z.object({
  documentId: idSchema,
  /** The lowest score to insert. */
  threshold: z.int().min(50).max(101),
  /** Whether a segment without a match gets its assembled draft. */
  assemble: z.boolean(),
  /** The model whose kept drafts fill the segments that the memory has no match for. */
  model: z.string().max(500).optional(),
});
export type PretranslateRequest = z.infer<typeof pretranslateRequest>;

export const memory = {
  matches: assistCall
    .input(segmentInContext.extend({ previousSource: segmentTextSchema.optional() }))
    .output(type<Match[]>()),
  count: browseCall.output(type<number>()),
  search: browseCall.input(unitSearch).output(type<UnitPage>()),
  /** Apart from `search`, which then need not wait for a segmenter. By unit id. */
  counterparts: browseCall
    .input(z.object({ query: querySchema, unitIds: z.array(idSchema).max(200) }))
    .output(type<Record<number, Counterparts>>()),
  editUnit: browseCall
    .input(z.object({ unitId: idSchema, source: segmentTextSchema, target: segmentTextSchema }))
    .output(type<Action>()),
  removeUnit: browseCall.input(z.object({ unitId: idSchema })).output(type<Action>()),
  pretranslate: jobCall(msg('Pre-translating')).input(pretranslateRequest).output(type<Pretranslation>()),
  analyse: jobCall(msg('Analysing the document'))
    .input(z.object({ documentId: idSchema }))
    .output(type<BandCount[]>()),
};
