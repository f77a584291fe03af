import { once } from 'node:events';
import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { JobProgress } from '../../../shared/jobs.ts';
import { msg } from '../../../shared/message.ts';
import { explainFailure } from '../../workbench/store/failures.ts';
import { type Answer, type Call, failedAnswer } from '../base/calls.ts';
import { type FromLane, isBulkLane, type LaneSetup, SMALL_HEAP, type ToLane } from './protocol.ts';

const WORKER_FILE = new URL(`./lane-worker${extname(import.meta.url)}`, import.meta.url);

interface Watcher {
  cancelled: Int32Array;
  onProgress(progress: JobProgress): void;
}

/** A worker thread with its own connection. If it dies, its calls fail visibly and the next call starts another. */
export class LaneThread {
  readonly #setup: () => LaneSetup;
  readonly #file: URL;
  readonly #pending = new Map<number, { resolve(answer: Answer): void; watcher?: Watcher }>();
  #worker: Worker | undefined;
  #lastId = 0;
  #onIdle: (() => void) | undefined;

  /** `setup` is asked at each start. */
  constructor(setup: () => LaneSetup, file = WORKER_FILE) {
    this.#setup = setup;
    this.#file = file;
  }

  start(): Worker {
    if (this.#worker) return this.#worker;
    let cause = msg('it ended unexpectedly');
    const workerData = this.#setup();
    const transferList = workerData.segmenter ? [workerData.segmenter.port] : [];
    const resourceLimits = isBulkLane(workerData.lane) ? undefined : SMALL_HEAP;
    this.#worker = new Worker(this.#file, { workerData, transferList, resourceLimits })
      .on('message', (message: FromLane) => {
        const pending = this.#pending.get(message.id);
        if ('progress' in message) return pending?.watcher?.onProgress(message.progress);
        this.#pending.delete(message.id);
        pending?.resolve(message.answer);
        if (this.#pending.size > 0) return;
        this.#onIdle?.();
        this.#onIdle = undefined;
      })
      .on('error', (error) => (cause = explainFailure(error)))
      .on('exit', () => {
        this.#worker = undefined;
        const answer = failedAnswer(
          msg(
            'A background worker stopped, and starts again when you retry. Saved work is safe. Cause: {cause}',
            { cause },
          ),
        );
        for (const pending of this.#pending.values()) pending.resolve(answer);
        this.#pending.clear();
      });
    return this.#worker;
  }

  ask(call: Call, watcher?: Watcher): Promise<Answer> {
    const id = ++this.#lastId;
    return new Promise((resolve) => {
      this.#pending.set(id, { resolve, watcher });
      this.start().postMessage({ id, call, cancelled: watcher?.cancelled } satisfies ToLane);
    });
  }

  /** Calls back once, when an answer leaves no call waiting. */
  whenNextIdle(callback: () => void): void {
    this.#onIdle = callback;
  }

  /** Lets the calls already made finish. Terminating a thread inside a native module would abort the process. */
  async close(): Promise<void> {
    const worker = this.#worker;
    if (!worker) return;
    const exited = once(worker, 'exit');
    worker.postMessage('close' satisfies ToLane);
    await exited;
  }
}
