import { expect, test } from 'vitest';
import type { Bitext, BitextHalf } from './bitext.ts';
import { createChampollionModel } from './champollion.ts';

const half = (...segments: number[][]): BitextHalf => ({
  segments: segments.map((words) => ({ words, length: 10, ending: 'stop', listMarks: 0 })),
  keys: ['a', 'b', 'c'],
  kinds: ['word', 'word', 'word'],
});

// Of the source's 8 words, word 0 stands twice and word 1 once. The first bead has 2 pairs of the one and 1 of the other.
const bitext: Bitext = {
  source: half([0, 0, 1], [2, 2, 2, 2, 2]),
  target: half([0, 0, 0, 1], [2]),
  links: [[0], [1], [2]],
};

test.each([
  ['jiang', 2 * (8 / 2) + 1 * (8 / 1)],
  ['champollion', Math.log(8) + Math.log(8)],
] as const)('%s scores a bead of equal lengths', (formula, expected) => {
  const scores = new Map<string, number>();
  createChampollionModel(bitext, formula).beadsFrom(0, 0, (a, b, score) => scores.set(`${a}-${b}`, score));
  expect(scores.get('1-1')).toBeCloseTo(expected);
});
