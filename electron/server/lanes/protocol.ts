import type { Lane } from '../../../shared/api/procedure.ts';
import type { JobProgress } from '../../../shared/jobs.ts';
import type { Answer, Call } from '../base/calls.ts';

export type WorkerLane = Exclude<Lane, 'server'>;

export interface LaneSetup {
  lane: WorkerLane;
  workspaceFile: string;
  writeTurns: Int32Array;
}

/** `cancelled` is shared memory, because a busy thread reads no messages. */
export type ToLane = { id: number; call: Call; cancelled?: Int32Array } | 'close';

export type FromLane = { id: number; answer: Answer } | { id: number; progress: JobProgress };
