import type { Work } from '../../../engine/text/lesson.ts';
import type { Job } from '../../store/job.ts';
import type { Db } from '../../store/db.ts';

/** Something that is counted from the memory: term pairs, templates, word and phrase statistics. */
export interface Learner<Digest> {
  /** Its computing, which writes nothing, as plain data. An import does it in whichever thread has time to spare. */
  digest(db: Db, works: readonly Work[], sign: 1 | -1): Digest;
  /**
   * Returns its writes, which run in the transaction that stores the lessons (`sign` 1)
   * or deletes them (`sign` -1). Unlearning may come in other batches than learning, down to a single lesson.
   */
  prepare(db: Db, works: readonly Work[], sign: 1 | -1, digest: Digest): () => void;
  /**
   * Only for a learner that unlearns by counting a lesson again, which an earlier edition's lesson does not allow.
   * Drops all its counts, and keeps the user's decisions. Called inside `write`.
   */
  forgetAll?(db: Db): void;
  /** After the last batch, also that of a single confirmed segment: its cost must follow what changed. */
  settle?(db: Db, job: Job): void;
}
