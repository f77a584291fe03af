import { LEARNERS } from './learners/index.ts';

/** With so many answers lying ready, the writer has more than it can do, and the analysis threads take over all they can. */
const LONG_LEAD = 4;

/** What an analysis thread needs to know how much of a batch to do. */
export interface Share {
  /** The answers that lie ready, or -1 while the writer waits for one. It is shared memory, so it is never out of date. */
  lead: Int32Array;
  /** The lead from which the thread digests for the last learner too. */
  longLead: number;
}

/** Divides the steps that need no segmenter between the analysis threads and the writing thread, so that neither waits long. */
export class SharedWork {
  readonly #lead = new Int32Array(new SharedArrayBuffer(4));
  readonly #threads: number;

  constructor(threads: number) {
    this.#threads = threads;
  }

  /** For a batch that `batchesAfter` others will follow. The lead is spent by the end, or the writer would finish alone. */
  shareFor(batchesAfter: number): Share {
    const longLead = this.#threads > 1 ? 0 : Math.min(LONG_LEAD, Math.ceil(batchesAfter / 2));
    return { lead: this.#lead, longLead };
  }

  get writerAlignsClauses(): boolean {
    return this.#threads === 1 && Atomics.load(this.#lead, 0) <= LONG_LEAD;
  }

  /** Call before waiting for each answer. */
  noteTaken(): void {
    Atomics.sub(this.#lead, 0, 1);
  }
}

/** In an analysis thread: digests for as many of the learners as the writer has time to wait for, and counts the answer as ready. */
export function digestWhileAhead<Digest>(
  { lead, longLead }: Share,
  digest: (learner: (typeof LEARNERS)[number]) => Digest,
): Digest[] {
  const digests: Digest[] = [];
  for (const learner of LEARNERS) {
    if (Atomics.load(lead, 0) < (learner === LEARNERS.at(-1) ? longLead : 0)) break;
    digests.push(digest(learner));
  }
  Atomics.add(lead, 0, 1);
  return digests;
}
