import { floats } from '../small-arrays.ts';
import type { BeadModel } from './lattice.ts';
import { type Bitext, type Ending, reverseLinks, type Segment } from './bitext.ts';
import { WEIGHTS } from './weights.ts';
import { reliabilitiesByKind, WordMatches } from './word-matches.ts';

/** What a first alignment can teach about a text. */
export interface TextHabits {
  /** The English's length over what was expected. */
  lengthRatio: number;
  sourceReliabilities: readonly number[];
  targetReliabilities: readonly number[];
}

export const usualHabits = ({ source, target }: Bitext): TextHabits => ({
  lengthRatio: 1,
  sourceReliabilities: reliabilitiesByKind(source, WEIGHTS.sourceReliability),
  targetReliabilities: reliabilitiesByKind(target, WEIGHTS.targetReliability),
});

/** One segment may face this many; where both sides have several, they have at most `MOST_IN_ALL`. */
const MOST_SEGMENTS = 24;
const MOST_IN_ALL = 6;

// A bead stops growing once a side is this much longer than the other.
const LONGEST_RATIO = 2.2;
const LENGTH_SLACK = 30;

const endsSentence = (ending: Ending) => ending === 'stop' || ending === 'semicolon';

/** A heading stands apart from what comes before it, too. */
const joinCost = (costs: Record<Ending, number>) => (segment: Segment, next?: Segment) =>
  costs[next?.ending === 'heading' ? 'heading' : segment.ending];

function runningTotals(
  segments: readonly Segment[],
  valueOf: (segment: Segment, next?: Segment) => number,
): Float64Array {
  const totals = floats(segments.length + 1);
  segments.forEach((segment, i) => (totals[i + 1] = totals[i] + valueOf(segment, segments.at(i + 1))));
  return totals;
}

/** How many segments from `first` may face `facing` segments that are `letters` long. */
function mostFacing(lengths: Float64Array, first: number, facing: number, letters: number): number {
  const most = Math.min(
    lengths.length - 1 - first,
    facing === 1 ? MOST_SEGMENTS : Math.max(1, MOST_IN_ALL - facing),
  );
  let count = 1;
  while (count < most && lengths[first + count + 1] - lengths[first] < letters * LONGEST_RATIO + LENGTH_SLACK)
    count++;
  return count;
}

/** Heavy-tailed, because translators do add and drop words. */
function lengthScore(source: number, target: number): number {
  const variance = WEIGHTS.lengthVariance + (2 * WEIGHTS.shortVariance) / (source + target);
  return -WEIGHTS.length * Math.log(1 + Math.log(target / source) ** 2 / (5 * variance));
}

// Scratch space: the evidence of each side's words, by the number of segments facing it and then its own.
const scoreTable = () => Array.from({ length: MOST_SEGMENTS + 1 }, () => new Float64Array(MOST_SEGMENTS + 1));
const [sourceScores, targetScores] = [scoreTable(), scoreTable()];
const [mostSources, mostTargets] = [new Int32Array(MOST_SEGMENTS + 1), new Int32Array(MOST_SEGMENTS + 1)];

/** Scores a bead as the log odds that its sides translate each other: by words, lengths and punctuation. */
export function createBeadModel(bitext: Bitext, habits: TextHabits): BeadModel {
  const [sources, targets] = [bitext.source.segments, bitext.target.segments];
  const ofSource = new WordMatches(
    bitext.source,
    bitext.target,
    reverseLinks(bitext),
    habits.sourceReliabilities,
  );
  const ofTarget = new WordMatches(bitext.target, bitext.source, bitext.links, habits.targetReliabilities);
  const sourceLengths = runningTotals(sources, ({ length }) => length * habits.lengthRatio);
  const targetLengths = runningTotals(targets, ({ length }) => length);
  const sourceJoins = runningTotals(sources, joinCost(WEIGHTS.sourceJoin));
  const targetJoins = runningTotals(targets, joinCost(WEIGHTS.targetJoin));
  const listMarks = runningTotals(sources, (segment) => segment.listMarks);
  const commas = runningTotals(targets, ({ ending }) => Number(ending === 'comma'));

  function shapeScore(i: number, j: number, a: number, b: number): number {
    const lastSource = i + a - 1;
    const lastTarget = j + b - 1;
    let score =
      WEIGHTS.bead - (sourceJoins[lastSource] - sourceJoins[i]) - (targetJoins[lastTarget] - targetJoins[j]);
    score += WEIGHTS.listComma * Math.min(listMarks[i + a] - listMarks[i], commas[lastTarget] - commas[j]);
    if (a > 1 && b > 1) score -= WEIGHTS.manyToMany;
    const sourceEnds = endsSentence(sources[lastSource].ending);
    if (sourceEnds !== endsSentence(targets[lastTarget].ending))
      score -= sourceEnds ? WEIGHTS.sourceEndsAlone : WEIGHTS.targetEndsAlone;
    return score;
  }

  const sourceLetters = (i: number, count: number) => sourceLengths[i + count] - sourceLengths[i];
  const targetLetters = (j: number, count: number) => targetLengths[j + count] - targetLengths[j];

  /** Fills the scratch space for every shape that is worth trying, and gives the most source segments of any. */
  function weighWords(i: number, j: number): number {
    const facing = Math.max(targetLetters(j, 1), targetLetters(j, Math.min(2, targets.length - j)) / 1.5);
    const tallest = mostFacing(sourceLengths, i, 1, facing);
    let widest = 0;
    for (let a = 1; a <= tallest; a++) {
      mostTargets[a] = mostFacing(targetLengths, j, a, sourceLetters(i, a));
      widest = Math.max(widest, mostTargets[a]);
      for (let b = 1; b <= mostTargets[a]; b++) mostSources[b] = a;
    }
    for (let a = 1; a <= tallest; a++) {
      ofTarget.offer(i + a - 1, a, j, widest);
      ofTarget.weigh(j, mostTargets[a], sourceLetters(i, a), targetScores[a]);
    }
    for (let b = 1; b <= widest; b++) {
      ofSource.offer(j + b - 1, b, i, tallest);
      ofSource.weigh(i, mostSources[b], targetLetters(j, b), sourceScores[b]);
    }
    return tallest;
  }

  return {
    gapOpening: WEIGHTS.gapOpening,
    gapExtension: WEIGHTS.gapExtension,
    beam: WEIGHTS.beam,
    beadsFrom(i, j, found) {
      const tallest = weighWords(i, j);
      for (let a = 1; a <= tallest; a++) {
        for (let b = 1; b <= mostTargets[a]; b++) {
          const words = WEIGHTS.sourceWords * sourceScores[b][a] + WEIGHTS.targetWords * targetScores[a][b];
          found(a, b, words + lengthScore(sourceLetters(i, a), targetLetters(j, b)) + shapeScore(i, j, a, b));
        }
      }
    },
  };
}
