import { createWriteTurns } from '../../workbench/store/write.ts';
import { JobQueue } from './job-queue.ts';
import { LaneThread } from './lane.ts';
import type { WorkerLane } from './protocol.ts';

/** The threads that work on one workspace. Each starts with its first call. */
export class Lanes {
  readonly threads: Record<WorkerLane, LaneThread>;
  readonly jobs: JobQueue;

  constructor(workspaceFile: string) {
    const writeTurns = createWriteTurns();
    const thread = (lane: WorkerLane) => new LaneThread({ lane, workspaceFile, writeTurns });
    this.threads = {
      save: thread('save'),
      assist: thread('assist'),
      browse: thread('browse'),
      job: thread('job'),
    };
    this.jobs = new JobQueue(this.threads.job);
  }

  async close(): Promise<void> {
    this.jobs.cancelAll();
    await Promise.all(Object.values(this.threads).map((thread) => thread.close()));
  }
}
