import { create } from 'zustand';
import type { JobStatus } from '../../shared/jobs.ts';
import { UserError } from '../../shared/message.ts';
import { createClient } from './client.ts';
import { refresh } from './queries.ts';

const { jobs } = createClient();
const FIRST_POLL_MS = 30;
const POLL_MS = 250;

/** The jobs that have not ended. */
export const useJobs = create<{ jobs: JobStatus[] }>(() => ({ jobs: [] }));

const isOpen = ({ state }: JobStatus) => ['waiting', 'running', 'cancelling'].includes(state);

async function poll(): Promise<JobStatus[]> {
  const all = await jobs.list().catch((error: unknown) => {
    useJobs.setState({ jobs: [] });
    throw error;
  });
  useJobs.setState({ jobs: all.filter(isOpen) });
  return all;
}

let nextPoll: Promise<JobStatus[]> | undefined;

/** One poll serves all who are waiting. */
function pollAfter(delay: number): Promise<JobStatus[]> {
  return (nextPoll ??= new Promise((resolve) => setTimeout(resolve, delay)).then(() => {
    nextPoll = undefined;
    return poll();
  }));
}

/** Shows a job's progress until it has ended. */
export async function watchJob(id: number): Promise<JobStatus | undefined> {
  for (let delay = FIRST_POLL_MS; ; delay = Math.min(POLL_MS, delay * 2)) {
    const job = (await pollAfter(delay)).find((status) => status.id === id);
    if (job && isOpen(job)) continue;
    void refresh();
    return job;
  }
}

/** Picks up the jobs that were running before the page was reloaded. False when there are none. */
export async function watchRunningJobs(): Promise<boolean> {
  const running = (await poll()).filter(isOpen);
  for (const job of await Promise.all(running.map(({ id }) => watchJob(id)))) {
    if (job?.failure) throw new UserError(job.failure);
  }
  return running.length > 0;
}
