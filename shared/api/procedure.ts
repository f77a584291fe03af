import { oc } from '@orpc/contract';
import * as z from 'zod';
import type { Message } from '../message.ts';
import { sourceLangSchema } from '../text.ts';

/** The thread that answers a call. Each has its own connection, so none holds up another. */
export type Lane = 'save' | 'assist' | 'long' | 'browse' | 'job' | 'team' | 'server';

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
/** About 1,500 characters of source with their English. */
export const LONG_CALL_BYTES = 12_000;
export const laneForSize = (lane: Lane, bytes: number): Lane =>
  lane === 'assist' && bytes > LONG_CALL_BYTES ? 'long' : lane;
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
export const MAX_SEGMENT_LENGTH = 50_000;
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
