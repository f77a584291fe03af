import { expect, test } from 'vitest';
import { minimise } from './optimiser.ts';

test('finds the lowest point, across zero and at any depth', () => {
  const weights = { a: 1, group: { list: [0, 5] } };
  const loss = () =>
    (weights.a + 2) ** 2 + (weights.group.list[0] - 3) ** 2 + (weights.group.list[1] - 5) ** 2;
  expect(minimise(weights, { loss, rounds: 40, signed: true }).before).toBe(18);
  expect([weights.a, ...weights.group.list].map((weight) => weight.toFixed(1))).toEqual([
    '-2.0',
    '3.0',
    '5.0',
  ]);
});

test('keeps a chance under its ceiling, and leaves fixed weights alone', () => {
  const weights = { chance: 0.5, fixed: 1 };
  const loss = () => -weights.chance - weights.fixed;
  minimise(weights, { loss, rounds: 20, ceiling: () => 1, isFree: (path) => path === 'chance' });
  expect(weights.chance).toBeGreaterThan(0.95);
  expect(weights.chance).toBeLessThan(1);
  expect(weights.fixed).toBe(1);
});
