import type { Action } from '../../../../shared/history.ts';
import { type Message, msg } from '../../../../shared/message.ts';
import type { Db } from '../../store/db.ts';
import { discardStep, extendStep, undoable } from '../../store/history/actions.ts';
import type { Job } from '../../store/job.ts';
import { write } from '../../store/write.ts';
import { DECISION_TABLES, recordVerdicts, type Verdict } from './decisions.ts';

const BATCH_SIZE = 500;

interface LongStep<Item> {
  label: Message;
  items: readonly Item[];
  /** Runs in the batch's transaction, outside the journal. */
  verdictsOf: (item: Item) => Verdict[];
  inBulk: boolean;
}

/** Many decisions as one undoable step, written in short batches. A failure or a cancel takes them all back. */
export function decideMany<Item>(
  db: Db,
  job: Job,
  { label, items, verdictsOf, inBulk }: LongStep<Item>,
): Action {
  // Undo passes over a pair that was decided on again since, rather than refuse all the others.
  const action = undoable(db, { scope: 'terms', label, tables: [], keepLaterEdits: true }, () => {});
  try {
    for (let done = 0; done < items.length; done += BATCH_SIZE) {
      job.progress(msg('Deciding on term pairs'), done / items.length);
      write(db, () => {
        const verdicts = items.slice(done, done + BATCH_SIZE).flatMap(verdictsOf);
        extendStep(db, action, DECISION_TABLES, () => recordVerdicts(db, verdicts, inBulk));
      });
    }
    return action;
  } catch (error) {
    discardStep(db, action.id);
    throw error;
  }
}
