import { createWriteTurns } from '../../workbench/store/write.ts';
import { JobQueue } from './job-queue.ts';
import { LaneThread } from './lane.ts';
import type { WorkerLane } from './protocol.ts';

/** The threads that work on one workspace. Each starts with its first call. */
export class Lanes {
  readonly threads: Record<WorkerLane, LaneThread>;
  readonly jobs: JobQueue;
  /** Set while the workspace must not be opened. */
  closed = false;

  constructor(workspaceFile: string) {
    const writeTurns = createWriteTurns();
    const thread = (lane: WorkerLane) => new LaneThread({ lane, workspaceFile, writeTurns });
    this.threads = {
      save: thread('save'),
      assist: thread('assist'),
      long: thread('long'),
      browse: thread('browse'),
      job: thread('job'),
    };
    this.jobs = new JobQueue(this.threads.job);
  }

  /** Runs `work` with no connection open. */
  async whileClosed(work: () => void): Promise<void> {
    try {
      await this.close();
      work();
    } finally {
      this.closed = false;
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    this.jobs.cancelAll();
    await Promise.all(Object.values(this.threads).map((thread) => thread.close()));
  }
}
