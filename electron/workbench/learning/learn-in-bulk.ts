import type { Job } from '../jobs/job.ts';
import type { Db } from '../store/db.ts';
import { AnalysisThread } from './analysis-thread.ts';
import { learnBatch, learnFromMemory, reportLearning, unlearnChangedUnits } from './learn.ts';
import { Pace } from './pace.ts';
import { type PackedClauses, unpackClauses } from './packed-clauses.ts';
import { countWaiting, type UnitScope, type WaitingUnit, waitingUnits } from './waiting-units.ts';

/** For fewer units, a second thread would take longer to start than it saves. */
const FEWEST_FOR_THREAD = 500;
const BATCHES_AHEAD = 4;
const CACHE_KILOBYTES = 400_000;
/** About 64 MB: the pages that every batch changes are copied to the file once for many batches. */
const CHECKPOINT_PAGES = 16_000;

/**
 * The log can start again only once all of it is in the file. SQLite's own checkpoint stops short of the last commit,
 * since the other thread is still reading the state before it; by a second pass that thread has moved on.
 */
export function keepLogShort(db: Db): void {
  const [{ log, checkpointed }] = db.pragma('wal_checkpoint(NOOP)') as {
    log: number;
    checkpointed: number;
  }[];
  if (log < CHECKPOINT_PAGES || checkpointed === log) return;
  db.pragma('wal_checkpoint(PASSIVE)');
  db.pragma('wal_checkpoint(PASSIVE)');
}

/**
 * Gives long work a second thread, and commits that do not wait for the disk: it is removed or done again after a
 * power cut anyway. SQLite keeps a WAL database whole either way, and the next full commit flushes all before it.
 */
export async function inBulk(db: Db, work: (thread: AnalysisThread) => Promise<void>): Promise<void> {
  const thread = new AnalysisThread(db);
  const settings = { synchronous: 1, cache_size: -CACHE_KILOBYTES, wal_autocheckpoint: 4 * CHECKPOINT_PAGES };
  const before = Object.keys(settings).map(
    (name) => `${name} = ${db.pragma(name, { simple: true }) as number}`,
  );
  for (const [name, value] of Object.entries(settings)) db.pragma(`${name} = ${value}`);
  try {
    await work(thread);
  } finally {
    for (const setting of before) db.pragma(setting);
    await thread.close();
  }
}

/** As `learnFromMemory`, with `thread` analysing the next batches while this one counts and writes. */
export async function learnBeside(thread: AnalysisThread, db: Db, job: Job, scope: UnitScope): Promise<void> {
  unlearnChangedUnits(db, job);
  const total = countWaiting(db, scope);
  const pace = new Pace();
  const sent: { units: WaitingUnit[]; answer: () => Promise<PackedClauses> }[] = [];
  let lastId = 0;
  function sendAhead(): void {
    while (sent.length < BATCHES_AHEAD) {
      const units = waitingUnits(db, scope, pace.units, lastId);
      if (units.length === 0) return;
      lastId = units.at(-1)!.id;
      sent.push({ units, answer: thread.ask('analyse', units) });
    }
  }
  if (thread.isStarted || total >= FEWEST_FOR_THREAD) sendAhead();
  for (let done = 0; sent.length > 0;) {
    reportLearning(job, done / total);
    const { units, answer } = sent.shift()!;
    sendAhead();
    learnBatch(db, pace, units, unpackClauses(await answer(), units));
    keepLogShort(db);
    done += units.length;
  }
  learnFromMemory(db, job, scope);
}

/** `learnFromMemory` on two cores. */
export const learnInBulk = (db: Db, job: Job, scope: UnitScope = {}) =>
  inBulk(db, (thread) => learnBeside(thread, db, job, scope));
