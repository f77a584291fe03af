import type { Db } from './db.ts';

/** A draft waits for nobody's turn; an edit lets waiting writes go first; a job lets them all, and is never waited for. */
type Priority = 'draft' | 'edit' | 'job';

interface Turns {
  /** How many writes that a person waits for are under way, across threads. */
  urgent: Int32Array;
  priority: Priority;
}

const turns = new WeakMap<Db, Turns>();
const LONGEST_WAIT_MS = 2000;

export const createWriteTurns = () => new Int32Array(new SharedArrayBuffer(4));

/** SQLite's waiting writers poll, so a job that writes without pause would starve a save. */
export function takeTurns(db: Db, urgent: Int32Array, priority: Priority): void {
  turns.set(db, { urgent, priority });
}

function giveWay(urgent: Int32Array): void {
  const deadline = Date.now() + LONGEST_WAIT_MS;
  while (Date.now() < deadline) {
    const waiting = Atomics.load(urgent, 0);
    if (waiting === 0) return;
    Atomics.wait(urgent, 0, waiting, 50);
  }
}

const writing = new WeakSet<Db>();

/** What is read meanwhile may yet be rolled back, and must not be kept. */
export const isWriting = (db: Db) => writing.has(db);

function commit<T>(db: Db, change: () => T): T {
  const isOutermost = !writing.has(db);
  writing.add(db);
  try {
    return db.transaction(change).immediate();
  } finally {
    if (isOutermost) writing.delete(db);
  }
}

/**
 * One transaction, or a savepoint inside another. Every write goes through here.
 * Saves wait while it runs: compute first, and write long work in batches of about 100 ms.
 */
export function write<T>(db: Db, change: () => T): T {
  const turn = turns.get(db);
  if (!turn || db.inTransaction) return commit(db, change);
  if (turn.priority !== 'draft') giveWay(turn.urgent);
  if (turn.priority === 'job') return commit(db, change);
  Atomics.add(turn.urgent, 0, 1);
  try {
    return commit(db, change);
  } finally {
    Atomics.sub(turn.urgent, 0, 1);
    Atomics.notify(turn.urgent, 0);
  }
}
