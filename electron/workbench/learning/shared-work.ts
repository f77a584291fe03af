import { LEARNERS } from './learners/index.ts';

/** All the digests, and then the aligning of clauses. */
const ALL_STEPS = LEARNERS.length + 1;
/** How far one batch may shift the division. It is slow to move, since a step is slow at first in a thread that has not done it. */
const SHIFT = 0.2;

/**
 * Divides the steps that need no segmenter between the analysis threads and the writing thread, so that neither waits long.
 * It would sooner have the writer wait: answers that pile up are written at the end, with the other cores idle.
 */
export class SharedWork {
  #steps: number;

  constructor(threads: number) {
    this.#steps = threads > 1 ? ALL_STEPS : LEARNERS.length - 1;
  }

  /** How many of the learners the analysis threads digest for. */
  get digests(): number {
    return Math.min(Math.round(this.#steps), LEARNERS.length);
  }

  get writerAlignsClauses(): boolean {
    return Math.round(this.#steps) < ALL_STEPS;
  }

  /** Takes the shares, from 0 to 1, of the sent batches that lay ready behind one, and of its time that the writer waited. */
  noteBatch({ piledUp, waited }: { piledUp: number; waited: number }): void {
    this.#steps = Math.max(0, Math.min(ALL_STEPS, this.#steps + SHIFT * (piledUp - waited)));
  }
}
