import { eraseUnfinishedImports, hasUnfinishedImports } from '../imports/imports.ts';
import type { Job } from '../jobs/job.ts';
import { learnFromMemory } from '../learning/learn.ts';
import { type Db, sql } from '../store/db.ts';

export const hasLeftovers = (db: Db) =>
  hasUnfinishedImports(db) ||
  Boolean(
    sql(db, 'SELECT 1 FROM unlearned_units UNION ALL SELECT 1 FROM lessons WHERE unit_id IS NULL').get(),
  );

export function finishLeftovers(db: Db, job: Job): void {
  eraseUnfinishedImports(db);
  learnFromMemory(db, job);
}
