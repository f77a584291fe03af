import { createClient } from './client.ts';
import { watchJob } from './jobs.ts';

const JOB_ACCEPTED = 202;

/** Every call of shared/api. A job's promise settles when the job ends; its progress shows in the status bar. */
export const api = createClient(async (response) => {
  if (response.status !== JOB_ACCEPTED) return response;
  const { jobId } = (await response.json()) as { jobId: number };
  await watchJob(jobId);
  return fetch(`/job-answers/${jobId}`);
});
