import type { SourceLang } from '../../../shared/text.ts';
import type { Parse } from '../languages/common/parsing.ts';
import type { Term } from '../languages/en/realise.ts';
import { JAPANESE_DRAFT_WEIGHTS } from '../languages/ja/parse/confidence-weights.ts';
import { CHINESE_DRAFT_WEIGHTS } from '../languages/zh/parse/confidence-weights.ts';
import { type Features, sigmoid, weigh } from '../terms/logistic.ts';
import type { DraftWords } from './write-out.ts';

/** Those that every draft has, and its parser's own clues. */
export type DraftFeatures = Features<string>;

/** A language weighs the features that it names, and no others. */
export const DRAFT_WEIGHTS: Record<SourceLang, DraftFeatures> = {
  zh: CHINESE_DRAFT_WEIGHTS,
  ja: JAPANESE_DRAFT_WEIGHTS,
};

export function draftFeatures(
  { breaks, doubts, clues }: Parse,
  words: readonly DraftWords[],
  terms: readonly Term[] = [],
): DraftFeatures {
  const size = (some: readonly DraftWords[]) => some.reduce((sum, { start, end }) => sum + end - start, 0);
  const nameDoubts = terms.map(({ doubt = 0 }) => doubt);
  const guessed = words.filter((each) => each.guessed);
  return {
    bias: 1,
    open: Math.sqrt(words.filter(({ open }) => open).length),
    breaks: Math.sqrt(breaks),
    doubts: Math.sqrt(doubts),
    guessed: Math.sqrt(guessed.length),
    guessedShare: size(guessed) / (size(words) || 1),
    nameDoubts: Math.log1p(nameDoubts.reduce((sum, doubt) => sum + doubt, 0)),
    worstName: Math.max(0, ...nameDoubts),
    // "A propeller is mounted in the propeller"
    sharedNames: Math.sqrt(terms.length - new Set(terms.map(({ english }) => english)).size),
    length: Math.log(1 + words.length),
    ...clues,
  };
}

/** The features that a language weighs. A clue that its parser did not give is 0. */
export const weighedFeatures = (lang: SourceLang, features: DraftFeatures): DraftFeatures =>
  Object.fromEntries(Object.keys(DRAFT_WEIGHTS[lang]).map((name) => [name, features[name] ?? 0]));

/** The chance that a draft is right in meaning, and quicker to edit than to retype. */
export const draftConfidence = (lang: SourceLang, features: DraftFeatures) =>
  sigmoid(weigh(DRAFT_WEIGHTS[lang], weighedFeatures(lang, features)));
