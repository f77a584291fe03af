import { parentPort, workerData } from 'node:worker_threads';
import { explainFailure } from '../../workbench/store/failures.ts';
import { Cancelled, type Job, unwatched } from '../../workbench/store/job.ts';
import type { Db } from '../../workbench/store/db.ts';
import { openWorkspace } from '../../workbench/store/workspace.ts';
import { takeTurns } from '../../workbench/store/write.ts';
import { createAnswerer } from '../base/answerer.ts';
import { failedAnswer } from '../base/calls.ts';
import type { LaneContext } from '../routes/context.ts';
import { laneRouter, loadFirstRoutes } from '../routes/index.ts';
import { Transfers } from '../base/transfers.ts';
import { type FromLane, isBulkLane, type LaneSetup, type ToLane } from './protocol.ts';
import { shareSegmenter } from './shared-segmenter.ts';

const PROGRESS_EVERY_MS = 100;
const PRIORITIES = {
  save: 'draft',
  assist: 'edit',
  long: 'edit',
  browse: 'edit',
  job: 'job',
  team: 'job',
} as const;

const { lane, workspaceFile, writeTurns, segmenter } = workerData as LaneSetup;
if (segmenter) shareSegmenter(segmenter);
const port = parentPort!;
const transfers = new Transfers(workspaceFile);
const answer = createAnswerer<LaneContext>(laneRouter);
const send = (message: FromLane) => port.postMessage(message);

let db: Db | undefined;

function connect(): Db {
  if (db) return db;
  db = openWorkspace(workspaceFile);
  takeTurns(db, writeTurns, PRIORITIES[lane]);
  if (isBulkLane(lane)) return db;
  // An import lets the log grow and folds it in itself: a save must not be the one to do that.
  db.pragma('wal_autocheckpoint = 64000');
  // Another lane's write empties this cache anyway, and the system keeps the file's pages once for all.
  db.pragma('cache_size = -4096');
  return db;
}

function watchedJob(id: number, cancelled: Int32Array): Job {
  let reportedAt = 0;
  return {
    progress(step, fraction) {
      if (Atomics.load(cancelled, 0)) throw new Cancelled();
      if (Date.now() - reportedAt < PROGRESS_EVERY_MS) return;
      reportedAt = Date.now();
      send({ id, progress: { step, fraction } });
    },
  };
}

async function handle(message: ToLane): Promise<void> {
  if (message === 'close') {
    db?.close();
    process.exit();
  }
  const { id, call, cancelled } = message;
  const job = cancelled ? watchedJob(id, cancelled) : unwatched;
  try {
    send({ id, answer: await answer(call, { db: connect(), transfers, job }) });
  } catch (error) {
    send({ id, answer: failedAnswer(explainFailure(error)) });
  }
}

// Strictly in turn: drafts are saved in the order typed, and a streamed export has the connection to itself.
let queue = Promise.resolve();
const inTurn = (work: () => Promise<void>) => (queue = queue.then(work));
port.on('message', (message: ToLane) => {
  // A sync can be stopped anywhere, and may be waiting for a silent server.
  void (lane === 'team' && message === 'close' ? handle(message) : inTurn(() => handle(message)));
});
if (lane === 'team') void import('./keep-in-sync.ts').then(({ keepInSync }) => keepInSync(connect, inTurn));
loadFirstRoutes(lane);
