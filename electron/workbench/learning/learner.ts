import type { Work } from '../../engine/text/lesson.ts';
import type { Job } from '../jobs/job.ts';
import type { Db } from '../store/db.ts';

/** Something that is counted from the memory: term pairs, templates, word and phrase statistics. */
export interface Learner {
  /**
   * Does its computing and returns its writes, which run in the transaction that stores the lessons (`sign` 1)
   * or deletes them (`sign` -1). Unlearning may come in other batches than learning, down to a single lesson.
   */
  prepare(db: Db, works: readonly Work[], sign: 1 | -1): () => void;
  /** After the last batch, also that of a single confirmed segment: its cost must follow what changed. */
  settle?(db: Db, job: Job): void;
}
