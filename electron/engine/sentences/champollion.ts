import { range } from './bead.ts';
import type { Bitext, BitextHalf } from './bitext.ts';
import type { BeadModel } from './lattice.ts';

/** Source segments, English segments and the penalty. The paper names the shapes; the penalties are set by judgement. */
const SHAPES = [
  [1, 1, 1],
  [1, 2, 0.95],
  [2, 1, 0.95],
  [2, 2, 0.85],
  [1, 3, 0.92],
  [3, 1, 0.92],
  [1, 4, 0.9],
  [4, 1, 0.9],
];
const OMISSION_COST = 0.01;

function countWords({ segments, kinds }: BitextHalf, indexes: readonly number[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const i of indexes)
    for (const word of segments[i].words)
      if (kinds[word] !== 'stop') counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}

const lengthOf = ({ segments }: BitextHalf, indexes: readonly number[]) =>
  indexes.reduce((sum, i) => sum + segments[i].length, 0);

/** What a word adds that is translated `pairs` times in a bead; `rarity` is the document's words over its count. */
const PAIR_SCORES = {
  /** Ma's Champollion, which damps the product. */
  champollion: (pairs: number, rarity: number) => Math.log(pairs * rarity),
  /** Table 4 of Jiang et al., lines 9 and 12: the weight times `minpairs`, with no logarithm. */
  jiang: (pairs: number, rarity: number) => pairs * rarity,
};

/**
 * Each translated pair counts by its frequency in the bead and its rarity in the document, and the sum is cut by
 * penalties for the bead's shape and for unequal lengths.
 */
export function createChampollionModel(
  { source, target, links }: Bitext,
  formula: keyof typeof PAIR_SCORES = 'champollion',
): BeadModel {
  const frequencies = countWords(source, range(0, source.segments.length));
  const total = [...frequencies.values()].reduce((sum, count) => sum + count, 0);

  function similarity(sources: number[], targets: number[]): number {
    const unused = countWords(target, targets);
    let score = 0;
    for (const [word, count] of countWords(source, sources)) {
      const translation = links[word].find((linked) => unused.get(linked));
      if (translation === undefined) continue;
      const pairs = Math.min(count, unused.get(translation)!);
      unused.set(translation, unused.get(translation)! - pairs);
      score += PAIR_SCORES[formula](pairs, total / frequencies.get(word)!);
    }
    const lengths = [lengthOf(source, sources), lengthOf(target, targets)];
    return score * Math.log10(6 + (4 * Math.min(...lengths)) / Math.max(...lengths));
  }

  return {
    gapOpening: OMISSION_COST,
    gapExtension: OMISSION_COST,
    // Its scores are no log odds, so no path can be told to be out of the running.
    beam: Infinity,
    beadsFrom(i, j, found) {
      for (const [a, b, penalty] of SHAPES)
        if (i + a <= source.segments.length && j + b <= target.segments.length)
          found(a, b, penalty * similarity(range(i, i + a), range(j, j + b)));
    },
  };
}
