import { isLearningDue } from '../../data/memory/lessons.ts';
import { learnInBulk } from '../../learning/learn-in-bulk.ts';
import type { Db } from '../../store/db.ts';
import type { Job } from '../../store/job.ts';
import { eraseUnfinishedImports, hasUnfinishedImports } from '../imports/imports.ts';

export const hasLeftovers = (db: Db) => hasUnfinishedImports(db) || isLearningDue(db);

export async function finishLeftovers(db: Db, job: Job): Promise<void> {
  eraseUnfinishedImports(db);
  await learnInBulk(db, job);
}
