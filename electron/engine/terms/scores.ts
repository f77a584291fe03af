// The six scores of Tseng et al., as printed.
import type { PaperScores } from '../../../shared/printed-terms.ts';

/** Counts of sentences: with both terms, with the source term, with the English term, and all. */
export interface Cooccurrence {
  both: number;
  source: number;
  target: number;
  all: number;
}

export const mutualInformation = ({ both, source, target, all }: Cooccurrence) =>
  Math.log2((both * all) / (source * target));

export const dice = ({ both, source, target }: Cooccurrence) => (2 * both) / (source + target);

export function correlation({ both, source, target, all }: Cooccurrence): number {
  const spread = Math.sqrt(source * (all - source) * target * (all - target));
  // A term that is in every sentence has no variance.
  return spread === 0 ? 0 : (both * all - source * target) / spread;
}

/** Summed as logarithms, with 0 · log 0 = 0: the product underflows for common terms. */
function logLikelihood(hits: number, tries: number, chance: number): number {
  const term = (count: number, p: number) => (count === 0 ? 0 : count * Math.log(p));
  return term(hits, chance) + term(tries - hits, 1 - chance);
}

export function likelihoodRatio({ both, source, target, all }: Cooccurrence): number {
  const [targetAlone, others] = [target - both, all - source];
  return (
    logLikelihood(both, source, both / source) +
    logLikelihood(targetAlone, others, targetAlone / others) -
    logLikelihood(both, source, target / all) -
    logLikelihood(targetAlone, others, target / all)
  );
}

export const EM_LOOPS = 5;

/** What one clause with so many source and English candidates adds to each pairing of them. */
export const fractionalCount = (sources: number, targets: number) => 1 / Math.max(1, sources, targets);

/**
 * The paper's EM multiplies p by the count and normalises, again and again. After n loops p is therefore count^n
 * over the sum of that for all partners of the term.
 */
export const emWeight = (both: number, loops = EM_LOOPS) => both ** loops;

/** Over all pairs of one term. */
export interface TermTotals {
  sentences: number;
  emWeight: number;
}

/** Of a pair in `both` of `all` sentences. EM is the mean of its two directions. */
export function sixScores(
  both: number,
  fraction: number,
  source: TermTotals,
  target: TermTotals,
  all: number,
): PaperScores {
  if (both === 0) return { mi: 0, cc: 0, lr: 0, dice: 0, fc: 0, em: 0 };
  const counts = { both, source: source.sentences, target: target.sentences, all };
  return {
    mi: mutualInformation(counts),
    cc: correlation(counts),
    lr: likelihoodRatio(counts),
    dice: dice(counts),
    fc: fraction,
    em: (emWeight(both) / source.emWeight + emWeight(both) / target.emWeight) / 2,
  };
}
