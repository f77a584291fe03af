import { pathToFileURL } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import { formatMessage, msg } from '../../../shared/message.ts';
import { testFile } from '../../workbench/testing.ts';
import { JobQueue } from './job-queue.ts';
import { LaneThread } from './lane.ts';

const WORKER = `
import { parentPort } from 'node:worker_threads';
parentPort.on('message', (message) => {
  if (message === 'close') process.exit();
  if (message.call.path === 'crash') throw new Error('out of memory');
  parentPort.postMessage({ id: message.id, answer: { status: 200, body: message.call.path } });
});`;

function testLane() {
  const lane = new LaneThread(() => ({}), pathToFileURL(testFile('worker.mjs', WORKER).path));
  onTestFinished(() => lane.close());
  return lane;
}

it('reports a crashed worker with its cause, and starts another', async () => {
  const lane = testLane();
  const { failure } = await lane.ask({ path: 'crash', body: '' });
  expect(formatMessage(failure)).toMatch(/A background worker stopped.*out of memory/);
  expect(await lane.ask({ path: 'again', body: '' })).toEqual({ status: 200, body: 'again' });
});

it('runs the jobs after one that crashed, but not one cancelled while it waited', async () => {
  const jobs = new JobQueue(testLane());
  const [, cancelled, last] = ['crash', 'never', 'last'].map((path) =>
    jobs.add(msg('Job'), { path, body: '' }),
  );
  jobs.cancel(cancelled);
  await expect.poll(() => jobs.answer(last)?.body, { timeout: 30_000 }).toBe('last');
  expect(jobs.list().map(({ state }) => state)).toEqual(['failed', 'cancelled', 'done']);
});
