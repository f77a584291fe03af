import { expect, test } from 'vitest';
import { confidences, type PairTally, STARTING_WEIGHTS } from './confidence.ts';

const pair = (targetKey: string, works: number, more: Partial<PairTally> = {}): PairTally => ({
  sourceKey: '液晶显示装置',
  targetKey,
  status: 'candidate',
  novelty: 'new',
  frequency: works,
  works,
  chance: 0.7,
  methods: { repeats: works },
  ...more,
});

test('keeps a synonym and pushes down a fragment that is as common', () => {
  const [whole, synonym, fragment] = confidences(STARTING_WEIGHTS, [
    pair('liquid crystal display device', 20),
    pair('lcd apparatus', 4),
    pair('liquid crystal', 4),
  ]);
  expect(whole).toBeGreaterThan(synonym);
  expect(synonym).toBeGreaterThan(0.75);
  expect(fragment).toBeLessThan(synonym - 0.1);
});

test('a rejected rival no longer counts against a pair', () => {
  const [, against] = confidences(STARTING_WEIGHTS, [
    pair('the display device', 9),
    pair('display device', 2),
  ]);
  const [, freed] = confidences(STARTING_WEIGHTS, [
    pair('the display device', 9, { status: 'rejected' }),
    pair('display device', 2),
  ]);
  expect(freed).toBeGreaterThan(against);
  expect(freed).toBe(confidences(STARTING_WEIGHTS, [pair('display device', 2)])[0]);
});
