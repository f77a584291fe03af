import type { Action } from '../../../../shared/history.ts';
import { type Message, msg } from '../../../../shared/message.ts';
import { undoable, undoAction } from '../../store/history/actions.ts';
import { recordChanges } from '../../store/history/journal.ts';
import type { Job } from '../../store/job.ts';
import { type Db, sql } from '../../store/db.ts';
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
        recordChanges(db, action.id, DECISION_TABLES, () => recordVerdicts(db, verdicts, inBulk));
      });
    }
    return action;
  } catch (error) {
    undoAction(db, action.id);
    write(db, () => sql(db, 'DELETE FROM actions WHERE id = ?').run(action.id));
    throw error;
  }
}
