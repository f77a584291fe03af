/** A translation of one source term. */
export interface Contender {
  confidence: number;
  /** Patents and documents. */
  works: number;
  /** The translator is offered it before any other. */
  isFirst: boolean;
}

/** Set by judgement. */
const STAKES = {
  /** Even a sure first offer gains from being approved: the checks hold the translator to it. */
  least: 0.02,
  /** The weight of the English that nobody has mined yet. */
  unseen: 0.5,
  /** How much a rival's share counts as doubt about the first offer. */
  rivalry: 0.5,
  /** What is left where a decision or a glossary has settled the term. */
  settled: 0.1,
  /** …where the term is one character or a word of grammar, which has no one English to approve. */
  minor: 0.02,
  /** …for a pair that no sentence has, such as the part of a compound. */
  unattested: 0.1,
};

/**
 * What deciding on each translation of a term is worth: the chance that it changes what is offered first, times the
 * term's uses in the open documents. Later uses count less, because a document settles its own names.
 */
export function worthOfDecisions(
  contenders: readonly Contender[],
  uses: number,
  { isSettled = false, isMinor = false },
): number[] {
  const weightOf = ({ confidence, works }: Contender) => confidence * Math.max(1, works);
  const total = contenders.reduce((sum, contender) => sum + weightOf(contender), 0);
  return contenders.map((contender) => {
    const share = weightOf(contender) / (total + STAKES.unseen);
    const rivals = (total - weightOf(contender)) / (total + STAKES.unseen);
    const stake = contender.isFirst ? 1 - contender.confidence * (1 - STAKES.rivalry * rivals) : share;
    const left =
      (isSettled ? STAKES.settled : 1) *
      (isMinor ? STAKES.minor : 1) *
      (contender.works > 0 ? 1 : STAKES.unattested);
    return Math.log2(1 + uses) * (STAKES.least + stake) * left;
  });
}
