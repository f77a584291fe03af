import fc from 'fast-check';
import { expect, test } from 'vitest';
import { weighPicks } from './hmm.ts';

const JUMPS = [0.02, 0.04, 0.06, 0.12, 0.5, 0.15, 0.05];

const jumpWeight = (jump) =>
  0.004 + (Math.abs(jump) <= 3 ? JUMPS[jump + 3] : JUMPS[jump < 0 ? 0 : 6] * 0.8 ** (Math.abs(jump) - 3));

/** Adds up every possible alignment. */
function byEnumeration(weights, size, noneWeights) {
  const sums = weights.map(() => 0);
  function walk(word, at, weight) {
    if (word === noneWeights.length) return weight;
    let total = walk(word + 1, at, weight * noneWeights[word]);
    for (let i = 0; i < size; i++) {
      const through = walk(word + 1, i, weight * jumpWeight(i - at) * weights[word * size + i]);
      sums[word * size + i] += through;
      total += through;
    }
    return total;
  }
  const total = walk(0, -1, 1);
  return sums.map((sum) => sum / total);
}

test('gives each pick the chance that enumerating all alignments gives it', () => {
  const weight = fc.double({ min: 0.01, max: 100, noNaN: true });
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 7 }),
      fc.array(weight, { minLength: 1, maxLength: 4 }),
      fc.array(weight, { minLength: 28, maxLength: 28 }),
      (size, noneWeights, pool) => {
        const weights = pool.slice(0, size * noneWeights.length);
        const chances = Float64Array.from(weights);
        weighPicks(chances, size, noneWeights, JUMPS);
        byEnumeration(weights, size, noneWeights).forEach((chance, at) =>
          expect(chances[at]).toBeCloseTo(chance, 9),
        );
      },
    ),
  );
});
