import { LEARNERS } from './learners/index.ts';

/** All the digests, and then the aligning of clauses. */
const ALL_STEPS = LEARNERS.length + 1;
/** A step is slow at first in a thread that has not done it, so it moves only once one side has waited this often. */
const PATIENCE = 3;

/** Divides the steps that need no segmenter between the analysis threads and the writing thread, so that neither waits long. */
export class SharedWork {
  #steps: number;
  #waits = 0;

  constructor(threads: number) {
    this.#steps = threads > 1 ? ALL_STEPS : LEARNERS.length - 1;
  }

  /** How many of the learners the analysis threads digest for. */
  get digests(): number {
    return Math.min(this.#steps, LEARNERS.length);
  }

  get writerAlignsClauses(): boolean {
    return this.#steps < ALL_STEPS;
  }

  noteWait(by: 'analysis' | 'writer'): void {
    this.#waits += by === 'analysis' ? 1 : -1;
    if (Math.abs(this.#waits) < PATIENCE) return;
    this.#steps = Math.max(0, Math.min(ALL_STEPS, this.#steps + Math.sign(this.#waits)));
    this.#waits = 0;
  }
}
