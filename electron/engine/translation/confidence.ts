import type { Parse } from '../languages/common/parsing.ts';
import { type Features, sigmoid, weigh } from '../terms/logistic.ts';
import type { DraftWords } from './write-out.ts';

/** Fitted to how close drafts come to the published English; bench/fit/drafts.ts refits them. */
export const DRAFT_WEIGHTS = { bias: 3, open: -1.5, breaks: -1.2, doubts: -0.6, guessedShare: -3, length: -0.3 };

export type DraftFeatures = Features<keyof typeof DRAFT_WEIGHTS>;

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

/** The chance that a draft is worth editing. */
export const draftConfidence = (features: DraftFeatures) => sigmoid(weigh(DRAFT_WEIGHTS, features));
