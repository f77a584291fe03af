import { expect, test } from 'vitest';
import {
  correlation,
  dice,
  emWeight,
  fractionalCount,
  likelihoodRatio,
  mutualInformation,
} from './scores.ts';

// Tables 5 and 6 of Tseng et al. For the last row they print a likelihood ratio of -1, which is an underflow.
test.each([
  [99, 114, 113, [10.47, 0.87, 0.87, 757.59]],
  [98, 133, 106, [10.32, 0.82, 0.83, 731.76]],
  [2455, 2764, 3429, [5.58, 0.79, 0.79, 10026.37]],
])('scores %i of %i and %i as the paper does', (both, source, target, expected) => {
  const counts = { both, source, target, all: 184_201 };
  const scores = [mutualInformation, dice, correlation, likelihoodRatio].map((score) => score(counts));
  expect(scores.map((score) => Number(score.toFixed(2)))).toEqual(expected);
});

test('EM gives the probabilities of Table 3 after four loops', () => {
  const weights = [2, 1, 1, 4].map((count) => emWeight(count, 4));
  const sum = weights.reduce((a, b) => a + b);
  expect(weights.map((weight) => (weight / sum).toFixed(4))).toEqual([
    '0.0584',
    '0.0036',
    '0.0036',
    '0.9343',
  ]);
});

test('two source and three English candidates share a clause in thirds', () => {
  expect(fractionalCount(2, 3)).toBe(1 / 3);
});

test.each([1, 40])('a pair that is in all of %i sentences has finite scores', (all) => {
  const counts = { both: all, source: all, target: all, all };
  expect([mutualInformation, dice, correlation, likelihoodRatio].map((score) => score(counts))).toEqual([
    0, 1, 0, 0,
  ]);
});
