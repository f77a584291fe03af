import type { SourceLang } from '../../../shared/text.ts';
import { createWriteTurns } from '../../workbench/store/write.ts';
import { JobQueue } from './job-queue.ts';
import { LaneThread } from './lane.ts';
import type { WorkerLane } from './protocol.ts';
import { SegmenterThread } from './segmenter.ts';

/** What a workspace calls for as soon as it is open. */
export interface Needs {
  /** Of the document that the page will open. */
  lang?: SourceLang;
  isInTeam?: boolean;
}

/** The threads that work on one workspace. Each starts with its first call. */
export class Lanes {
  readonly threads: Record<WorkerLane, LaneThread>;
  readonly jobs: JobQueue;
  readonly #segmenter = new SegmenterThread();
  /** Set while the workspace must not be opened. */
  closed = false;

  constructor(workspaceFile: string) {
    const writeTurns = createWriteTurns();
    const thread = (lane: WorkerLane) =>
      new LaneThread(() => ({
        lane,
        workspaceFile,
        writeTurns,
        // Saves and syncs cut no words, and a job so many that it would hold up the others.
        segmenter: ['save', 'team', 'job'].includes(lane) ? undefined : this.#segmenter.connect(),
      }));
    this.threads = {
      save: thread('save'),
      assist: thread('assist'),
      long: thread('long'),
      browse: thread('browse'),
      job: thread('job'),
      team: thread('team'),
    };
    this.jobs = new JobQueue(this.threads.job);
  }

  /** Loads, while the page does, what its first segment will need: in turn, so as to leave the page a core. English can wait. */
  warmUp({ lang, isInTeam }: Needs): void {
    this.threads.save.start();
    if (isInTeam) this.threads.team.start();
    if (!lang) return;
    this.#segmenter.warmUp(lang, () => {
      if (this.closed) return;
      this.threads.assist.start();
      this.threads.assist.whenNextIdle(() => this.closed || this.#segmenter.warmUp('en', () => undefined));
    });
  }

  /** Runs `work` with no connection open. */
  async whileClosed(work: () => void): Promise<void> {
    try {
      await this.close();
      work();
    } finally {
      this.closed = false;
      // The workspace may be another now, and in a team.
      this.threads.team.start();
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    this.jobs.cancelAll();
    await Promise.all(Object.values(this.threads).map((thread) => thread.close()));
    await this.#segmenter.close();
  }
}
