import type { MessagePort } from 'node:worker_threads';
import type { Lane } from '../../../shared/api/lanes.ts';
import type { JobProgress } from '../../../shared/jobs.ts';
import type { SourceLang } from '../../../shared/text.ts';
import type { Answer, Call } from '../base/calls.ts';

export type WorkerLane = Exclude<Lane, 'server'>;

/** A lane's connection to the segmenter's thread. It asks through `port`, and waits on `state`. */
export interface SegmenterLine {
  port: MessagePort;
  state: Int32Array<SharedArrayBuffer>;
}

export const [ANSWERED, WAITING, GONE] = [0, 1, 2];

export interface SegmenterRequest {
  lang: SourceLang | 'en';
  text: string;
}

/** A request on its own only loads the language. */
export type ToSegmenter = SegmenterLine | SegmenterRequest | 'close';

export interface LaneSetup {
  lane: WorkerLane;
  workspaceFile: string;
  writeTurns: Int32Array;
  segmenter?: SegmenterLine;
}

/** `cancelled` is shared memory, because a busy thread reads no messages. */
export type ToLane = { id: number; call: Call; cancelled?: Int32Array } | 'close';

export type FromLane = { id: number; answer: Answer } | { id: number; progress: JobProgress };

export const isBulkLane = (lane: WorkerLane) => lane === 'job' || lane === 'team';

/** Under its default limits V8 lets a thread's garbage grow to several times what it keeps, which only bulk work gains from. */
export const SMALL_HEAP = { maxYoungGenerationSizeMb: 12, maxOldGenerationSizeMb: 1024 };
