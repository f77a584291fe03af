import { msg } from '../../../shared/message.ts';
import type { ClausePair, Work } from '../../engine/text/lesson.ts';
import {
  countOrphans,
  deleteLessons,
  newWorks,
  orphanedWorks,
  storeLessons,
} from '../data/memory/lessons.ts';
import {
  countWaiting,
  stillWaiting,
  type UnitScope,
  type WaitingUnit,
  waitingUnits,
} from '../data/memory/waiting-units.ts';
import { LEARNERS } from './learners/index.ts';
import { createAnalyser } from './lessons/analyse.ts';
import type { Db } from '../store/db.ts';
import { lastOutdatedLesson } from '../store/editions.ts';
import type { Job } from '../store/job.ts';
import { Pace } from './pace.ts';

/** What one confirmed segment may have to wait for. */
const FORGOTTEN_WITH_ONE_UNIT = 10;

const prepareLearning = (db: Db, works: readonly Work[], digests: readonly unknown[]) =>
  LEARNERS.map((learner, i) => learner.prepare(db, works, 1, digests[i] ?? learner.digest(db, works, 1)));

/** The counts of an earlier edition's lessons are dropped all at once, not taken back. */
function prepareUnlearning(db: Db, works: readonly Work[]): (() => void)[] {
  const outdatedThrough = lastOutdatedLesson(db);
  const current = works.map((work) => ({
    ...work,
    lessons: work.lessons.filter(({ id }) => id > outdatedThrough),
  }));
  return LEARNERS.map((learner) => {
    const own = learner.forgetAll ? current : works;
    return learner.prepare(db, own, -1, learner.digest(db, own, -1));
  });
}

export const reportLearning = (job: Job, fraction: number) =>
  job.progress(msg('Mining terms and templates'), Math.min(1, fraction));

export function unlearnChangedUnits(db: Db, job: Job, limit = Infinity): void {
  const total = Math.min(countOrphans(db), limit);
  const pace = new Pace();
  for (let done = 0; done < total;) {
    job.progress(msg('Forgetting what was removed'), done / total);
    const size = Math.min(pace.units, total - done);
    const works = orphanedWorks(db, size);
    const writes = prepareUnlearning(db, works);
    pace.write(db, size, () => {
      if (deleteLessons(db, works)) for (const apply of writes) apply();
    });
    done += size;
  }
}

/**
 * Hands analysed units to the learners, with the digests of the first few.
 * Where another thread has changed or learned one meanwhile, all stay waiting.
 */
export function learnBatch(
  db: Db,
  pace: Pace,
  units: readonly WaitingUnit[],
  clauses: ClausePair[][],
  digests: readonly unknown[] = [],
): void {
  const works = newWorks(units, clauses);
  const writes = prepareLearning(db, works, digests);
  pace.write(db, units.length, () => {
    if (!stillWaiting(db, units)) return;
    storeLessons(db, works, units);
    for (const apply of writes) apply();
  });
}

function learnWaitingUnits(db: Db, job: Job, scope: UnitScope): void {
  const total = countWaiting(db, scope);
  if (total === 0) return;
  const analyse = createAnalyser(db);
  const pace = new Pace();
  for (let done = 0; ;) {
    const units = waitingUnits(db, scope, pace.units);
    if (units.length === 0) return;
    reportLearning(job, done / total);
    learnBatch(db, pace, units, analyse(units));
    done += units.length;
  }
}

/**
 * Brings all that is learned up to date with the memory: forgets units that were changed or deleted, and learns
 * the waiting ones in `scope`. Every batch leaves the workspace whole, so it can be stopped anywhere.
 */
export function learnFromMemory(db: Db, job: Job, scope: UnitScope = {}): void {
  unlearnChangedUnits(db, job, scope.unitId === undefined ? Infinity : FORGOTTEN_WITH_ONE_UNIT);
  learnWaitingUnits(db, job, scope);
  for (const learner of LEARNERS) learner.settle?.(db, job);
}
