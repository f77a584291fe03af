import { type } from '@orpc/contract';
import * as z from 'zod';
import type { Action } from '../history.ts';
import { TEMPLATE_METHODS, type TemplateMethod, type TemplatePage } from '../templates.ts';
import { PAIR_STATUSES } from '../terms.ts';
import { sourceLangSchema } from '../text.ts';
import { browseCall, segmentTextSchema } from './procedure.ts';

const templateText = z.object({ source: segmentTextSchema, target: segmentTextSchema });

const templateSearch = z.object({
  lang: sourceLangSchema.optional(),
  query: z.string().max(1000),
  status: z.enum(PAIR_STATUSES).optional(),
  limit: z.int().positive(),
});
export type TemplateSearch = z.infer<typeof templateSearch>;

const templateDecision = templateText.extend({
  /** Detected where it is left out. */
  lang: sourceLangSchema.optional(),
  status: z.enum(['approved', 'rejected']),
  /** The template that this one is a correction of, which is rejected in the same step. */
  corrects: templateText.optional(),
});
export type TemplateDecision = z.infer<typeof templateDecision>;

export const templates = {
  list: browseCall.input(templateSearch).output(type<TemplatePage>()),
  decide: browseCall.input(templateDecision).output(type<Action>()),
  method: browseCall.output(type<TemplateMethod>()),
  setMethod: browseCall.input(z.object({ method: z.enum(TEMPLATE_METHODS) })),
};
