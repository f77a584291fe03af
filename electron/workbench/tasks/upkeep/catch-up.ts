import { mustRelearn, relearnSlice } from '../../learning/relearn.ts';
import type { Db } from '../../store/db.ts';
import type { Job } from '../../store/job.ts';
import { mustRekey, rekey } from './rekey.ts';

/** Whether an earlier release made some of the workspace's keys, or of what it has learned. */
export const isBehind = (db: Db) => mustRekey(db) || mustRelearn(db);

/** Does the next few seconds of the work. */
export async function catchUpStep(db: Db, job: Job): Promise<{ isBehind: boolean }> {
  if (mustRekey(db)) rekey(db, job);
  else if (mustRelearn(db)) await relearnSlice(db, job);
  return { isBehind: isBehind(db) };
}

export async function catchUp(db: Db, job: Job): Promise<void> {
  while (isBehind(db)) await catchUpStep(db, job);
}
