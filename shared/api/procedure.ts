import { oc } from '@orpc/contract';
import * as z from 'zod';
import type { Message } from '../message.ts';
import { MAX_SEGMENT_LENGTH, sourceLangSchema } from '../text.ts';
import type { Lane } from './lanes.ts';

export interface ProcedureMeta {
  lane?: Lane;
  jobTitle?: Message;
}

const procedure = oc.$meta<ProcedureMeta>({});

/** Short reads and writes that never load a language model: a draft waits behind nothing slow. */
export const saveCall = procedure.meta({ lane: 'save' });
/** Help while typing: terms, matches, completions and checks. */
export const assistCall = procedure.meta({ lane: 'assist' });
/** Help with a segment of several pages, which would hold up that of the others. */
export const longCall = procedure.meta({ lane: 'long' });
/** Lists, searches and edits of the other screens. */
export const browseCall = procedure.meta({ lane: 'browse' });
/** Long work, one at a time, with progress and cancel. The client awaits it like any other call. */
export const jobCall = (jobTitle: Message) => procedure.meta({ lane: 'job', jobTitle });
/** Whatever waits for a team's server. Between these calls, their thread keeps the workspace in step with it. */
export const teamCall = procedure.meta({ lane: 'team' });
/** Answered by the server itself, which owns the other lanes. */
export const serverCall = procedure.meta({ lane: 'server' });

export const idSchema = z.int().positive();
export const termSchema = z.string().trim().min(1).max(500);
export const segmentTextSchema = z.string().max(MAX_SEGMENT_LENGTH);
export const segmentInContext = z.object({
  lang: sourceLangSchema,
  documentId: idSchema.optional(),
  source: segmentTextSchema,
});

/** A file that the page has sent; the page never names a path. */
export const uploadSchema = z.object({ id: z.uuid(), name: z.string().min(1).max(500) });
export type Upload = z.infer<typeof uploadSchema>;

/** A file that waits for the page to fetch it. */
export interface Download {
  id: string;
  name: string;
}
