import { msg } from '../../../shared/message.ts';
import type { Db } from '../store/db.ts';
import { EDITIONS, lastOutdatedLesson, storedEditions, storeEditions } from '../store/editions.ts';
import type { Job } from '../store/job.ts';
import { write } from '../store/write.ts';
import { learnInBulk } from './learn-in-bulk.ts';
import { LEARNERS } from './learners/index.ts';
import { lastLessonId, requeueLessons } from '../data/memory/requeue.ts';

/** Some seconds of work, after which the jobs that wait get their turn. */
const LESSONS_A_SLICE = 2000;

export const mustRelearn = (db: Db) => lastOutdatedLesson(db) > 0;

/** Until this moment the old counts have gone on serving. Term pairs serve throughout. */
function forgetOldCounts(db: Db): void {
  write(db, () => {
    if (storedEditions(db).learning === EDITIONS.learning) return;
    for (const learner of LEARNERS) learner.forgetAll?.(db);
    storeEditions(db, { learning: EDITIONS.learning, outdatedThrough: lastLessonId(db) });
  });
}

/** Learns the oldest of the outdated lessons again. It can be stopped anywhere. */
export async function relearnSlice(db: Db, job: Job, size = LESSONS_A_SLICE): Promise<void> {
  forgetOldCounts(db);
  const through = lastOutdatedLesson(db);
  const requeued = write(db, () => requeueLessons(db, through, size));
  const done = requeued ? requeued.firstId / through : 1;
  const step = msg('Learning again from the memory');
  await learnInBulk(db, { progress: () => job.progress(step, done) });
  if (!requeued) write(db, () => storeEditions(db, { outdatedThrough: 0 }));
}
