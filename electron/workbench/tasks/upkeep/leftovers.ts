import { eraseUnfinishedImports, hasUnfinishedImports } from '../imports/imports.ts';
import type { Job } from '../../store/job.ts';
import { learnInBulk } from '../../learning/learn-in-bulk.ts';
import { type Db, sql } from '../../store/db.ts';

export const hasLeftovers = (db: Db) =>
  hasUnfinishedImports(db) ||
  Boolean(
    sql(db, 'SELECT 1 FROM unlearned_units UNION ALL SELECT 1 FROM lessons WHERE unit_id IS NULL').get(),
  );

export async function finishLeftovers(db: Db, job: Job): Promise<void> {
  eraseUnfinishedImports(db);
  await learnInBulk(db, job);
}
