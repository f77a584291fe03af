import { parentPort, workerData } from 'node:worker_threads';
import { Cancelled, type Job, unwatched } from '../../workbench/jobs/job.ts';
import { openWorkspace } from '../../workbench/store/workspace.ts';
import { takeTurns } from '../../workbench/store/write.ts';
import { createAnswerer } from '../calls.ts';
import type { LaneContext } from '../routes/context.ts';
import { laneRouter } from '../routes/index.ts';
import { Transfers } from '../transfers.ts';
import type { FromLane, LaneSetup, ToLane } from './protocol.ts';

const PROGRESS_EVERY_MS = 100;

const { lane, workspaceFile, writeTurns } = workerData as LaneSetup;
const port = parentPort!;
const db = openWorkspace(workspaceFile);
takeTurns(db, writeTurns, lane === 'job');
const transfers = new Transfers(workspaceFile);
const answer = createAnswerer<LaneContext>(laneRouter);
const send = (message: FromLane) => port.postMessage(message);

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
    db.close();
    process.exit();
  }
  const { id, call, cancelled } = message;
  send({
    id,
    answer: await answer(call, { db, transfers, job: cancelled ? watchedJob(id, cancelled) : unwatched }),
  });
}

// Strictly in turn: drafts are saved in the order typed, and a streamed export has the connection to itself.
let queue = Promise.resolve();
port.on('message', (message: ToLane) => {
  queue = queue.then(() => handle(message));
});
