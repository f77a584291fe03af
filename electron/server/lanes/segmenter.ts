import { once } from 'node:events';
import { extname } from 'node:path';
import { MessageChannel, Worker } from 'node:worker_threads';
import { GONE, type SegmenterLine, type SegmenterRequest, SMALL_HEAP, type ToSegmenter } from './protocol.ts';

const WORKER_FILE = new URL(`./segmenter-worker${extname(import.meta.url)}`, import.meta.url);

/** The thread that cuts text into words for the lanes, so that each language's dictionary is loaded once. */
export class SegmenterThread {
  #worker: Worker | undefined;
  #states: SegmenterLine['state'][] = [];

  #start(): Worker {
    return (this.#worker ??= new Worker(WORKER_FILE, { resourceLimits: SMALL_HEAP })
      // Its lanes then cut for themselves, and report the failure if they meet it too.
      .on('error', () => undefined)
      .on('exit', () => {
        this.#worker = undefined;
        for (const state of this.#states.splice(0)) {
          Atomics.store(state, 0, GONE);
          Atomics.notify(state, 0);
        }
      }));
  }

  /** For one lane, which must be handed the port. */
  connect(): SegmenterLine {
    const { port1, port2 } = new MessageChannel();
    const state = new Int32Array(new SharedArrayBuffer(4));
    this.#start().postMessage({ port: port1, state } satisfies ToSegmenter, [port1]);
    this.#states.push(state);
    return { port: port2, state };
  }

  /** Loads a language, and then calls `whenLoaded`. */
  warmUp(lang: SegmenterRequest['lang'], whenLoaded: () => void): void {
    this.#start()
      .once('message', whenLoaded)
      .postMessage({ lang, text: '一' } satisfies ToSegmenter);
  }

  async close(): Promise<void> {
    if (!this.#worker) return;
    const exited = once(this.#worker, 'exit');
    this.#worker.postMessage('close' satisfies ToSegmenter);
    await exited;
  }
}
