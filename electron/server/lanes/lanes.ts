import type { SourceLang } from '../../../shared/text.ts';
import { createWriteTurns } from '../../workbench/store/write.ts';
import { JobQueue } from './job-queue.ts';
import { LaneThread } from './lane.ts';
import type { SegmenterRequest, WorkerLane } from './protocol.ts';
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

  /**
   * Loads what the page's first segment will need, in turn, so as to leave the page a core. Its language waits until the
   * page has its code and has made its first call, and English until the first help has been given.
   */
  warmUp({ lang, isInTeam }: Needs): void {
    const { save, assist, team } = this.threads;
    const warmUp = (language: SegmenterRequest['lang'], then = () => {}) =>
      this.closed || this.#segmenter.warmUp(language, () => this.closed || then());
    save.start();
    if (isInTeam) team.start();
    if (!lang) return;
    save.whenNextIdle(() => warmUp(lang, () => void assist.start()));
    assist.whenNextIdle(() => warmUp('en'));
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
