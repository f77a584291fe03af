import { setImmediate } from 'node:timers/promises';
import type { Job } from '../store/job.ts';
import type { Db } from '../store/db.ts';
import { AnalysisPool } from './analysis-pool.ts';
import type { AnalysisTasks } from './analysis-worker.ts';
import { keepLogShort, withBulkWrites } from './bulk-writes.ts';
import { withBeads } from './lessons/analyse.ts';
import { learnBatch, learnFromMemory, reportLearning, unlearnChangedUnits } from './learn.ts';
import { SharedWork } from './shared-work.ts';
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
const BATCHES_AHEAD = 7;
/** The last batches halve down to this, since the very last is written with the other cores idle. */
const LAST_UNITS = 100;
const NEARLY_DONE_UNITS = 3000;

/** Gives long work the other cores, and commits that do not wait for the disk. */
export async function inBulk(db: Db, work: (pool: AnalysisPool) => Promise<void>): Promise<void> {
  const pool = new AnalysisPool(db);
  try {
    await withBulkWrites(db, () => work(pool));
  } finally {
    await pool.close();
  }
}

/** As `learnFromMemory`, with a pool analysing the next batches while this thread writes. */
export class BulkLearning {
  readonly #pool: AnalysisPool;
  readonly #db: Db;
  readonly #scope: UnitScope;
  readonly #pace = new Pace();
  readonly #shared: SharedWork;
  readonly #sent: { units: WaitingUnit[]; answer: () => Promise<ReturnType<AnalysisTasks['analyse']>> }[] =
    [];
  #lastId = 0;
  #unsent = Infinity;

  constructor(pool: AnalysisPool, db: Db, scope: UnitScope) {
    this.#pool = pool;
    this.#db = db;
    this.#scope = scope;
    this.#shared = new SharedWork(pool.size);
  }

  /** Gives the pool the next units that are stored. An import may call it while it is still storing more. */
  sendAhead(): void {
    while (this.#sent.length < BATCHES_AHEAD * this.#pool.size) {
      const size = Math.min(this.#pace.units, Math.max(LAST_UNITS, Math.ceil(this.#unsent / 2)));
      const units = waitingUnits(this.#db, this.#scope, size, this.#lastId);
      if (units.length === 0) return;
      this.#lastId = units.at(-1)!.id;
      this.#unsent -= units.length;
      const share = this.#shared.shareFor(this.#unsent / size);
      const prepared = this.#shared.writerAlignsClauses
        ? units.map((unit) => withBeads(this.#db, unit))
        : units;
      this.#sent.push({ units, answer: this.#pool.ask('analyse', { units: prepared, share }) });
    }
  }

  async finish(job: Job): Promise<void> {
    const [pool, db, sent] = [this.#pool, this.#db, this.#sent];
    unlearnChangedUnits(db, job);
    const total = countWaiting(db, this.#scope);
    this.#unsent = sent.reduce((left, { units }) => left - units.length, total);
    if (pool.isStarted || total >= FEWEST_FOR_THREAD) this.sendAhead();
    for (let done = 0; sent.length > 0;) {
      reportLearning(job, done / total);
      // The threads' answers arrive only between turns of the event loop.
      await setImmediate();
      const { units, answer } = sent.shift()!;
      this.sendAhead();
      this.#shared.noteTaken();
      const { packed, digests } = await answer();
      learnBatch(db, this.#pace, units, unpackClauses(packed, units), digests);
      keepLogShort(db, { isNearlyDone: total - done < NEARLY_DONE_UNITS });
      done += units.length;
    }
    learnFromMemory(db, job, this.#scope);
  }
}

/** `learnFromMemory` on several cores. */
export const learnInBulk = (db: Db, job: Job, scope: UnitScope = {}) =>
  inBulk(db, (pool) => new BulkLearning(pool, db, scope).finish(job));
