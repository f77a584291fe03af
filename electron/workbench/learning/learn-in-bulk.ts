import { setImmediate } from 'node:timers/promises';
import type { Job } from '../store/job.ts';
import type { Db } from '../store/db.ts';
import { AnalysisPool } from './analysis-pool.ts';
import type { AnalysisTasks } from './analysis-worker.ts';
import { keepLogShort, withBulkWrites } from './bulk-writes.ts';
import { ClausesAhead } from './lessons/clauses-ahead.ts';
import { learnBatch, learnFromMemory, reportLearning, unlearnChangedUnits } from './learn.ts';
import { LEARNERS } from './learners/index.ts';
import { Pace } from './pace.ts';
import { unpackClauses } from './packed-clauses.ts';
import {
  countWaiting,
  type UnitScope,
  type WaitingUnit,
  waitingUnits,
} from '../data/memory/waiting-units.ts';

/** For fewer units, a second thread would take longer to start than it saves. */
const FEWEST_FOR_THREAD = 500;
const BATCHES_AHEAD = 4;

/** Gives long work the other cores, and commits that do not wait for the disk. */
export async function inBulk(db: Db, work: (pool: AnalysisPool) => Promise<void>): Promise<void> {
  const pool = new AnalysisPool(db);
  try {
    await withBulkWrites(db, () => work(pool));
  } finally {
    await pool.close();
  }
}

/** As `learnFromMemory`, with `pool` analysing the next batches while this one counts and writes. */
export async function learnBeside(pool: AnalysisPool, db: Db, job: Job, scope: UnitScope): Promise<void> {
  unlearnChangedUnits(db, job);
  const total = countWaiting(db, scope);
  const pace = new Pace();
  const sent: { units: WaitingUnit[]; answer: () => Promise<ReturnType<AnalysisTasks['analyse']>> }[] = [];
  const ahead = new ClausesAhead(db, scope);
  let lastId = 0;
  // Several threads digest all, so that this one only writes. One shares the work, by how it keeps up.
  let digests = pool.size > 1 ? LEARNERS.length : 0;
  function sendAhead(): void {
    while (sent.length < BATCHES_AHEAD * pool.size) {
      const units = waitingUnits(db, scope, pace.units, lastId);
      if (units.length === 0) return;
      lastId = units.at(-1)!.id;
      const prepared = units.map((unit) => ahead.take(unit));
      sent.push({ units, answer: pool.ask('analyse', { units: prepared, digests }) });
    }
  }
  if (pool.isStarted || total >= FEWEST_FOR_THREAD) sendAhead();
  for (let done = 0; sent.length > 0;) {
    reportLearning(job, done / total);
    // The thread's answers arrive only between turns of the event loop.
    do await setImmediate();
    while (pool.load >= sent.length && ahead.step(lastId));
    // With nearly all answers in, the pool has time to spare. With hardly any, this thread has.
    if (pool.load <= pool.size) digests = Math.min(LEARNERS.length, digests + 1);
    else if (pool.size === 1 && pool.load >= sent.length - 1) digests = Math.max(0, digests - 1);
    const { units, answer } = sent.shift()!;
    const analysed = await answer();
    sendAhead();
    learnBatch(db, pace, units, unpackClauses(analysed.packed, units), analysed.digests);
    keepLogShort(db);
    done += units.length;
  }
  learnFromMemory(db, job, scope);
}

/** `learnFromMemory` on several cores. */
export const learnInBulk = (db: Db, job: Job, scope: UnitScope = {}) =>
  inBulk(db, (pool) => learnBeside(pool, db, job, scope));
