import type { SourceLang } from '../../../shared/text.ts';
import type { Parse } from '../languages/common/parsing.ts';
import { type Features, sigmoid, weigh } from '../terms/logistic.ts';
import type { DraftWords } from './write-out.ts';

export type DraftFeatures = Features<'bias' | 'open' | 'breaks' | 'doubts' | 'guessedShare' | 'length'>;

/** For each parser, fitted to how close its drafts come to the published English; bench/fit/drafts.ts refits them. */
export const DRAFT_WEIGHTS: Record<SourceLang, DraftFeatures> = {
  zh: { bias: 0.44, open: -1.5, breaks: -0.12, doubts: -1.23, guessedShare: -2.33, length: 0.46 },
  // Set by judgement, from reading drafts: there is too little English to fit them to.
  ja: { bias: 1.9, open: -2.4, breaks: -2.2, doubts: -1.6, guessedShare: -6, length: -0.35 },
};

export function draftFeatures({ breaks, doubts }: Parse, words: readonly DraftWords[]): DraftFeatures {
  const size = (some: readonly DraftWords[]) => some.reduce((sum, { start, end }) => sum + end - start, 0);
  return {
    bias: 1,
    open: Math.sqrt(words.filter(({ open }) => open).length),
    breaks: Math.sqrt(breaks),
    doubts: Math.sqrt(doubts),
    guessedShare: size(words.filter(({ guessed }) => guessed)) / (size(words) || 1),
    length: Math.log(1 + words.length),
  };
}

/** The chance that a translator would write at least half of the draft's words as they stand. */
export const draftConfidence = (lang: SourceLang, features: DraftFeatures) =>
  sigmoid(weigh(DRAFT_WEIGHTS[lang], features));
