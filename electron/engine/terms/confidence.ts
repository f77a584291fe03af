import type { MiningMethod, Novelty } from '../../../shared/mining.ts';
import type { PairStatus } from '../../../shared/terms.ts';
import { logit, sigmoid, weigh } from './logistic.ts';

/** All that has been counted of one pair. */
export interface PairTally {
  sourceKey: string;
  targetKey: string;
  status: PairStatus;
  novelty: Novelty;
  /** Sentences. */
  frequency: number;
  /** Patents and documents. */
  works: number;
  /** The mean chance of its sightings. */
  chance: number;
  /** Sentences, by the method that found it there. */
  methods: Partial<Record<MiningMethod, number>>;
}

/**
 * The weights before any reviewer has decided anything, fitted to 450 model-labelled Chinese and Japanese pairs of all
 * confidences. bench/fit/confidence.ts fits them to decisions.
 */
export const STARTING_WEIGHTS = {
  bias: -0.3,
  chance: 0.72,
  works: 1.7,
  repeated: 0.65,
  share: 0.85,
  fragment: -1.05,
  overgrown: -1,
  known: 0.5,
  composed: 0.8,
  oneWord: 0.15,
  words: -0.3,
  signs: 0.6,
  repeats: -0.05,
  joins: 0.5,
  phrases: -0.05,
  leftovers: -0.35,
  compounds: 0,
};

export type ConfidenceWeights = typeof STARTING_WEIGHTS;

/** A sentence of a patent that has the pair already says less than a new patent does. */
const strength = ({ works, frequency, chance }: PairTally) =>
  chance * (works + 0.2 * (frequency - works)) + 0.05;

const isPartOf = (part: PairTally, whole: PairTally) =>
  part.targetKey.length < whole.targetKey.length && ` ${whole.targetKey} `.includes(` ${part.targetKey} `);

const STRONGEST_RIVALS = 12;

/** The features of all pairs with one source term, in their order. */
export function confidenceFeatures(pairs: readonly PairTally[]): ConfidenceWeights[] {
  const standing = pairs.filter(({ status }) => status !== 'rejected');
  const total = standing.reduce((sum, pair) => sum + strength(pair), 0);
  const strongest = standing
    .sort((a, b) => strength(b) - strength(a) || (a.targetKey < b.targetKey ? -1 : 1))
    .slice(0, STRONGEST_RIVALS);
  return pairs.map((pair) => {
    const own = strength(pair);
    // Only a rival that overlaps it counts against a pair: a synonym in other words does not.
    const outweighedBy = (rival?: PairTally) =>
      !rival ? 0 : rival.status === 'approved' ? 1 : strength(rival) / (strength(rival) + own);
    const found = (method: MiningMethod) => Number(pair.methods[method] !== undefined);
    const share = own / (pair.status === 'rejected' ? total + own : total);
    const words = pair.targetKey.split(' ').length;
    return {
      bias: 1,
      chance: logit(0.01 + 0.97 * pair.chance),
      // A doubtful reading is no surer for being misread often, unless blind pairing keeps finding the same partner.
      works:
        Math.log(Math.max(1, pair.works)) * Math.max(pair.chance ** 2, 0.7 * found('repeats') * share ** 2),
      repeated: Math.log(Math.max(1, pair.frequency / Math.max(1, pair.works))),
      share,
      fragment: outweighedBy(strongest.find((rival) => isPartOf(pair, rival))),
      overgrown: outweighedBy(strongest.find((rival) => isPartOf(rival, pair))),
      known: Number(pair.novelty === 'known'),
      composed: Number(pair.novelty === 'composed'),
      oneWord: Number(words === 1),
      words: Math.log(words),
      signs: found('signs'),
      repeats: found('repeats'),
      joins: found('joins'),
      phrases: found('phrases'),
      leftovers: found('leftovers'),
      compounds: found('compounds'),
    };
  });
}

/** The combined confidence, from 0 to 1, of all pairs with one source term. */
export const confidences = (weights: ConfidenceWeights, pairs: readonly PairTally[]) =>
  confidenceFeatures(pairs).map((features) => Math.round(sigmoid(weigh(weights, features)) * 1e6) / 1e6);
