import { expect, it } from 'vitest';
import { LEARNERS } from './learners/index.ts';
import { digestWhileAhead, SharedWork } from './shared-work.ts';

const digestsOf = (shared, batchesAfter = 100) =>
  digestWhileAhead(shared.shareFor(batchesAfter), (learner) => learner).length;
const [ALL, USUAL] = [LEARNERS.length, LEARNERS.length - 1];

it('takes work off a writer that has fallen behind, and gives it back once that has caught up', () => {
  const shared = new SharedWork(1);
  expect(shared.writerAlignsClauses).toBe(true);
  expect(Array.from({ length: 6 }, () => digestsOf(shared))).toEqual([USUAL, USUAL, USUAL, USUAL, ALL, ALL]);
  expect(shared.writerAlignsClauses).toBe(false);
  for (let i = 0; i < 4; i++) shared.noteTaken();
  expect([digestsOf(shared), shared.writerAlignsClauses]).toEqual([USUAL, true]);
});

it('hands a batch over as soon as the writer waits for it', () => {
  const shared = new SharedWork(1);
  expect(digestWhileAhead(shared.shareFor(100), () => shared.noteTaken())).toHaveLength(1);
});

it('leaves the writer nothing but writing at the end, or when there are several threads', () => {
  expect(digestsOf(new SharedWork(1), 0)).toBe(ALL);
  const shared = new SharedWork(3);
  expect([digestsOf(shared), shared.writerAlignsClauses]).toEqual([ALL, false]);
});
