import { msg } from '../../../shared/message.ts';
import type { Work } from '../../engine/text/lesson.ts';
import type { Job } from '../jobs/job.ts';
import { type Db, sql } from '../store/db.ts';
import { write } from '../store/write.ts';
import { learningLinkers } from '../words/link-words.ts';
import { analyseUnits } from './analyse.ts';
import { LEARNERS } from './learners.ts';
import { deleteLessons, orphanedWorks, storeLessons } from './lessons.ts';
import { countWaiting, stillWaiting, type UnitScope, waitingUnits } from './waiting-units.ts';

const BATCH_SIZE = 200;

const prepareAll = (db: Db, works: readonly Work[], sign: 1 | -1) =>
  LEARNERS.map((learner) => learner.prepare(db, works, sign));

function unlearnChangedUnits(db: Db, job: Job, limit: number): void {
  const orphans = () =>
    sql<{ n: number }>(db, 'SELECT count(*) AS n FROM lessons WHERE unit_id IS NULL').get()!.n;
  const total = Math.min(orphans(), limit);
  for (let done = 0; done < total; done += BATCH_SIZE) {
    job.progress(msg('Forgetting what was removed'), done / total);
    const works = orphanedWorks(db, BATCH_SIZE);
    const writes = prepareAll(db, works, -1);
    write(db, () => {
      if (deleteLessons(db, works)) for (const apply of writes) apply();
    });
  }
}

function learnWaitingUnits(db: Db, job: Job, scope: UnitScope): void {
  const total = countWaiting(db, scope);
  if (total === 0) return;
  const linkers = learningLinkers(db);
  for (let done = 0; ;) {
    const units = waitingUnits(db, scope, BATCH_SIZE);
    if (units.length === 0) return;
    job.progress(msg('Mining terms and templates'), Math.min(1, done / total));
    const { works, unitIds } = analyseUnits(db, linkers, units);
    const writes = prepareAll(db, works, 1);
    write(db, () => {
      // Another thread may have changed or learned one of them meanwhile; then the batch is read again.
      if (!stillWaiting(db, units)) return;
      storeLessons(db, works, unitIds);
      for (const apply of writes) apply();
      done += units.length;
    });
  }
}

/**
 * Brings all that is learned up to date with the memory: forgets units that were changed or deleted, and learns
 * the waiting ones in `scope`. Every batch leaves the workspace whole, so it can be stopped anywhere.
 */
export function learnFromMemory(db: Db, job: Job, scope: UnitScope = {}): void {
  unlearnChangedUnits(db, job, scope.unitId === undefined ? Infinity : BATCH_SIZE);
  learnWaitingUnits(db, job, scope);
  for (const learner of LEARNERS) learner.settle?.(db, job);
}
