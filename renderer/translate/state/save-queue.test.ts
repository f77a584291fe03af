import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { createSaveQueue, lastOfEachSegment } from './save-queue.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function testQueue() {
  const disk = { saved: [], full: false, state: undefined };
  const queue = createSaveQueue(
    async ({ segmentId, target, confirm }) => {
      await new Promise((resolve) => setTimeout(resolve, 20));
      if (disk.full) throw new Error('full');
      disk.saved.push(`${segmentId}${confirm ? '!' : ':'}${target}`);
    },
    (state) => (disk.state = state),
  );
  return {
    disk,
    queue,
    add: (segmentId, target, confirm = false) => queue.add({ segmentId, target, origin: null, confirm }),
  };
}

it('saves while the typing goes on without a pause', async () => {
  const { disk, add } = testQueue();
  for (let length = 1; length <= 10; length++) {
    add(1, 'x'.repeat(length));
    await vi.advanceTimersByTimeAsync(70);
  }
  expect(disk.saved.length).toBeGreaterThan(1);
  await vi.advanceTimersByTimeAsync(300);
  expect([disk.saved.at(-1), disk.state.pending]).toEqual(['1:xxxxxxxxxx', false]);
});

it('keeps everything in order through a failure, and says so until it is over', async () => {
  const { disk, queue, add } = testQueue();
  disk.full = true;
  add(1, 'a');
  add(1, 'ab', true);
  add(1, 'abc');
  add(2, 'd');
  const flushed = expect(queue.flush()).rejects.toThrow('full');
  await vi.advanceTimersByTimeAsync(100);
  await flushed;
  expect(disk.state).toEqual({ pending: true, failure: new Error('full') });
  disk.full = false;
  await vi.advanceTimersByTimeAsync(2500);
  expect(disk.saved).toEqual(['1!ab', '1:abc', '2:d']);
  expect(disk.state).toEqual({ pending: false, failure: undefined });
});

it('names a version that the workspace can have, even when an answer was lost', async () => {
  const queue = createSaveQueue(
    () => Promise.reject(new Error('no answer')),
    () => undefined,
  );
  const type = (from, target) => queue.add({ segmentId: 1, target, edited: { targets: [from] } });
  const steps = (saves) => saves.map(({ edited, target }) => [edited.targets, target]);
  type('', 'a');
  type('a', 'ab');
  await vi.advanceTimersByTimeAsync(300);
  type('ab', 'abc');
  type('abc', 'abcd');
  expect(steps(queue.waiting())).toEqual([
    [[''], 'ab'],
    [['ab'], 'abcd'],
  ]);
  expect(steps(lastOfEachSegment(queue.waiting()))).toEqual([[['', 'ab'], 'abcd']]);
});
