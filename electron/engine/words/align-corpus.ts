import type { SourceLanguage } from '../languages/index.ts';
import type { WordLink } from '../text/lesson.ts';
import { obeyDecisions } from './decisions.ts';
import { SupportFinder } from './dictionary-support.ts';
import type { TokenPair, WordKnowledge, WordStep } from './knowledge.ts';
import { learnFromLeftovers } from './leftovers.ts';
import { alignInStages } from './staged.ts';
import { inOrder } from './word-aligner.ts';
import { WordLinker } from './word-linker.ts';
import { type StoredCounts, WordModel } from './word-model.ts';

export const WORD_METHODS = ['combined', 'staged'] as const;

export interface WordAlignmentOptions {
  /** `staged` is the paper's dictionary aligner; `combined` weighs the same clues with the statistical model. */
  method?: (typeof WORD_METHODS)[number];
  without?: readonly WordStep[];
}

const ROUNDS = 3;

/** Links the words of many pairs, learning from them all on top of `counts`, which stay as they are. */
export function alignCorpus(
  language: SourceLanguage,
  given: WordKnowledge,
  counts: StoredCounts | undefined,
  pairs: readonly TokenPair[],
  { method = 'combined', without = [] }: WordAlignmentOptions = {},
): WordLink[][] {
  const uses = (step: WordStep) => !without.includes(step);
  let knowledge = given;
  if (uses('leftovers')) {
    const first = pairs.map((pair) => ({
      ...pair,
      links: alignInStages(language, knowledge, pair, without),
    }));
    const learned = learnFromLeftovers(language, first);
    knowledge = { ...knowledge, leftoverGlosses: (key) => learned.get(key) ?? [] };
  }
  const finder = new SupportFinder(language, knowledge, without);
  if (method === 'staged')
    return pairs.map((pair) =>
      inOrder(obeyDecisions(alignInStages(language, knowledge, pair, without), finder.find(pair))),
    );

  const model = new WordModel(uses('statistics') ? counts : undefined);
  const linker = new WordLinker(language, finder, model);
  const prepared = pairs.map((pair) => linker.prepare(pair));
  const links = prepared.map((link) => link());
  if (!uses('statistics')) return links;
  pairs.forEach((pair, n) => model.count(pair, links[n]));
  for (let round = 1; round < ROUNDS; round++) {
    pairs.forEach((pair, n) => {
      // A pair's own links are left out, or they would only confirm themselves.
      model.count(pair, links[n], -1);
      model.count(pair, (links[n] = prepared[n]()));
    });
  }
  return links;
}
