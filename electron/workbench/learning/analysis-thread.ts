import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import { msg, UserError } from '../../../shared/message.ts';
import { explainFailure } from '../store/failures.ts';
import type { Db } from '../store/db.ts';
import type { AnalysisAnswer, AnalysisTasks } from './analysis-worker.ts';

const WORKER_FILE = new URL(`./analysis-worker${extname(import.meta.url)}`, import.meta.url);
/** Enough for a batch. V8 would take 100 MB more, and be no faster. */
const YOUNG_HEAP_MB = 48;

// A thread that has loaded the Chinese segmenter never gives its memory back, so threads are used again.
// The one that came back last is the likeliest to have it.
const idleWorkers = new Set<Worker>();

function takeWorker(): Worker {
  const latest = [...idleWorkers].at(-1);
  if (latest && idleWorkers.delete(latest)) return latest;
  const worker = new Worker(WORKER_FILE, { resourceLimits: { maxYoungGenerationSizeMb: YOUNG_HEAP_MB } });
  return worker.on('exit', () => idleWorkers.delete(worker));
}

/** A second thread that reads the workspace and answers tasks in order. It starts with its first task. */
export class AnalysisThread {
  readonly #workspaceFile: string;
  readonly #pending: ((answer: AnalysisAnswer) => void)[] = [];
  #worker: Worker | undefined;
  #opened: Promise<AnalysisAnswer> | undefined;
  #failure: AnalysisAnswer | undefined;

  constructor(db: Db) {
    this.#workspaceFile = db.name;
  }

  get isStarted(): boolean {
    return this.#worker !== undefined;
  }

  /** How many tasks it has not answered yet. */
  get load(): number {
    return this.#pending.length;
  }

  readonly #onMessage = (answer: AnalysisAnswer) => this.#pending.shift()?.(answer);

  readonly #onError = (error: unknown) => {
    const cause = explainFailure(error);
    this.#failure = { failure: msg('The thread that analyses text stopped. Cause: {cause}', { cause }) };
    for (const settle of this.#pending.splice(0)) settle(this.#failure);
  };

  #send(task: keyof AnalysisTasks, input?: unknown): Promise<AnalysisAnswer> {
    if (this.#failure) return Promise.resolve(this.#failure);
    return new Promise((resolve) => {
      this.#pending.push(resolve);
      this.#worker!.postMessage({ task, input });
    });
  }

  /** Sends the task at once. A failure is thrown when the returned function is awaited, and never unheard. */
  ask<Task extends Exclude<keyof AnalysisTasks, 'open' | 'close'>>(
    task: Task,
    input: Parameters<AnalysisTasks[Task]>[0],
  ): () => Promise<ReturnType<AnalysisTasks[Task]>> {
    if (!this.#worker) {
      this.#worker = takeWorker().on('message', this.#onMessage).on('error', this.#onError);
      this.#worker.ref();
      this.#opened = this.#send('open', this.#workspaceFile);
    }
    const sent = this.#send(task, input);
    return async () => {
      resultOf(await this.#opened!);
      return resultOf(await sent) as ReturnType<AnalysisTasks[Task]>;
    };
  }

  async close(): Promise<void> {
    const worker = this.#worker;
    if (!worker) return;
    await this.#send('close');
    worker.off('message', this.#onMessage).off('error', this.#onError).unref();
    if (!this.#failure) idleWorkers.add(worker);
  }
}

function resultOf(answer: AnalysisAnswer): unknown {
  if ('failure' in answer) throw new UserError(answer.failure);
  return answer.result;
}
