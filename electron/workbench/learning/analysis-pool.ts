import { availableParallelism } from 'node:os';
import type { Db } from '../store/db.ts';
import { AnalysisThread } from './analysis-thread.ts';

/** More would only wait for the one thread that writes, and each holds a segmenter. */
const MOST_THREADS = 3;

/** The threads that work beside an import: one for each further core. Each starts once the others are all busy. */
export class AnalysisPool {
  readonly #threads: AnalysisThread[];

  constructor(db: Db, cores = availableParallelism()) {
    const length = Math.max(1, Math.min(MOST_THREADS, cores - 1));
    this.#threads = Array.from({ length }, () => new AnalysisThread(db));
  }

  get size(): number {
    return this.#threads.length;
  }

  get isStarted(): boolean {
    return this.#threads[0].isStarted;
  }

  /** How many tasks have not been answered yet. */
  get load(): number {
    return this.#threads.reduce((sum, { load }) => sum + load, 0);
  }

  ask: AnalysisThread['ask'] = (task, input) =>
    this.#threads.reduce((idlest, thread) => (thread.load < idlest.load ? thread : idlest)).ask(task, input);

  async close(): Promise<void> {
    await Promise.all(this.#threads.map((thread) => thread.close()));
  }
}
