import { CANCELLED, type JobStatus } from '../../../shared/jobs.ts';
import type { Message } from '../../../shared/message.ts';
import { type Answer, type Call, failedAnswer } from '../base/calls.ts';
import type { LaneThread } from './lane.ts';

const KEPT_JOBS = 100;

interface QueuedJob {
  status: JobStatus;
  cancelled: Int32Array;
  answer?: Answer;
}

/** Runs jobs one at a time, and keeps each answer for the page to fetch. */
export class JobQueue {
  readonly #lane: LaneThread;
  readonly #jobs = new Map<number, QueuedJob>();
  #tail = Promise.resolve();
  #lastId = 0;

  constructor(lane: LaneThread) {
    this.#lane = lane;
  }

  add(title: Message, call: Call): number {
    const id = ++this.#lastId;
    const job: QueuedJob = {
      status: { id, title, state: 'waiting' },
      cancelled: new Int32Array(new SharedArrayBuffer(4)),
    };
    this.#jobs.set(id, job);
    for (const [oldId, old] of this.#jobs)
      if (old.answer && oldId <= id - KEPT_JOBS) this.#jobs.delete(oldId);
    this.#tail = this.#tail.then(() => this.#run(job, call));
    return id;
  }

  async #run(job: QueuedJob, call: Call): Promise<void> {
    if (job.answer) return;
    const { status, cancelled } = job;
    status.state = 'running';
    this.#finish(
      job,
      await this.#lane.ask(call, { cancelled, onProgress: (progress) => (status.progress = progress) }),
    );
  }

  #finish(job: QueuedJob, answer: Answer): void {
    job.answer = answer;
    job.status.failure = answer.failure;
    if (!answer.failure) job.status.state = 'done';
    else job.status.state = answer.failure.template === CANCELLED.template ? 'cancelled' : 'failed';
  }

  cancel(id: number): void {
    const job = this.#jobs.get(id);
    if (!job || job.answer) return;
    if (job.status.state === 'waiting') return this.#finish(job, failedAnswer(CANCELLED, 422));
    job.status.state = 'cancelling';
    Atomics.store(job.cancelled, 0, 1);
  }

  cancelAll(): void {
    for (const id of this.#jobs.keys()) this.cancel(id);
  }

  list(): JobStatus[] {
    return Array.from(this.#jobs.values(), ({ status }) => status);
  }

  answer(id: number): Answer | undefined {
    return this.#jobs.get(id)?.answer;
  }
}
