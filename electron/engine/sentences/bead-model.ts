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

const between = (totals: Float64Array, first: number, count: number) => totals[first + count] - totals[first];

/** Scores a bead as the log odds that its sides translate each other: by words, lengths and punctuation. */
class CombinedModel implements BeadModel {
  readonly gapOpening = WEIGHTS.gapOpening;
  readonly gapExtension = WEIGHTS.gapExtension;
  readonly beam = WEIGHTS.beam;
  private readonly sources: readonly Segment[];
  private readonly targets: readonly Segment[];
  private readonly ofSource: WordMatches;
  private readonly ofTarget: WordMatches;
  /** Each of these holds running totals over its side's segments. */
  private readonly sourceLengths: Float64Array;
  private readonly targetLengths: Float64Array;
  private readonly sourceJoins: Float64Array;
  private readonly targetJoins: Float64Array;
  private readonly listMarks: Float64Array;
  private readonly commas: Float64Array;

  constructor(bitext: Bitext, { lengthRatio, sourceReliabilities, targetReliabilities }: TextHabits) {
    const { source, target, links } = bitext;
    this.sources = source.segments;
    this.targets = target.segments;
    this.ofSource = new WordMatches(source, target, reverseLinks(bitext), sourceReliabilities);
    this.ofTarget = new WordMatches(target, source, links, targetReliabilities);
    this.sourceLengths = runningTotals(this.sources, ({ length }) => length * lengthRatio);
    this.targetLengths = runningTotals(this.targets, ({ length }) => length);
    this.sourceJoins = runningTotals(this.sources, joinCost(WEIGHTS.sourceJoin));
    this.targetJoins = runningTotals(this.targets, joinCost(WEIGHTS.targetJoin));
    this.listMarks = runningTotals(this.sources, (segment) => segment.listMarks);
    this.commas = runningTotals(this.targets, ({ ending }) => Number(ending === 'comma'));
  }

  private shapeScore(i: number, j: number, a: number, b: number): number {
    let score = WEIGHTS.bead - between(this.sourceJoins, i, a - 1) - between(this.targetJoins, j, b - 1);
    score += WEIGHTS.listComma * Math.min(between(this.listMarks, i, a), between(this.commas, j, b - 1));
    if (a > 1 && b > 1) score -= WEIGHTS.manyToMany;
    const sourceEnds = endsSentence(this.sources[i + a - 1].ending);
    if (sourceEnds !== endsSentence(this.targets[j + b - 1].ending))
      score -= sourceEnds ? WEIGHTS.sourceEndsAlone : WEIGHTS.targetEndsAlone;
    return score;
  }

  /** Fills the scratch space for every shape that is worth trying, and gives the most source segments of any. */
  private weighWords(i: number, j: number): number {
    const { sourceLengths, targetLengths, ofSource, ofTarget } = this;
    const ofTwo = between(targetLengths, j, Math.min(2, this.targets.length - j));
    const tallest = mostFacing(sourceLengths, i, 1, Math.max(between(targetLengths, j, 1), ofTwo / 1.5));
    let widest = 0;
    for (let a = 1; a <= tallest; a++) {
      mostTargets[a] = mostFacing(targetLengths, j, a, between(sourceLengths, i, a));
      widest = Math.max(widest, mostTargets[a]);
      for (let b = 1; b <= mostTargets[a]; b++) mostSources[b] = a;
    }
    for (let a = 1; a <= tallest; a++) {
      ofTarget.offer(i + a - 1, a, j, widest);
      ofTarget.weigh(j, mostTargets[a], between(sourceLengths, i, a), targetScores[a]);
    }
    for (let b = 1; b <= widest; b++) {
      ofSource.offer(j + b - 1, b, i, tallest);
      ofSource.weigh(i, mostSources[b], between(targetLengths, j, b), sourceScores[b]);
    }
    return tallest;
  }

  beadsFrom(i: number, j: number, found: Parameters<BeadModel['beadsFrom']>[2]): void {
    const tallest = this.weighWords(i, j);
    for (let a = 1; a <= tallest; a++) {
      const letters = between(this.sourceLengths, i, a);
      for (let b = 1; b <= mostTargets[a]; b++) {
        const words = WEIGHTS.sourceWords * sourceScores[b][a] + WEIGHTS.targetWords * targetScores[a][b];
        const length = lengthScore(letters, between(this.targetLengths, j, b));
        found(a, b, words + length + this.shapeScore(i, j, a, b));
      }
    }
  }
}

// A class, since V8 would optimise closures again for every text.
export const createBeadModel = (bitext: Bitext, habits: TextHabits): BeadModel =>
  new CombinedModel(bitext, habits);
