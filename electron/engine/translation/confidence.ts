import type { Parse } from '../languages/common/parsing.ts';
import { type Features, sigmoid, weigh } from '../terms/logistic.ts';
import type { DraftWords } from './write-out.ts';

/** Fitted to how close drafts come to the published English; bench/fit/drafts.ts refits them. */
export const DRAFT_WEIGHTS = { bias: 1.5, open: -1, breaks: -1, doubts: -1, guessedShare: -3, length: -0.1, named: 3 };

export type DraftFeatures = Features<keyof typeof DRAFT_WEIGHTS>;

/** An ordinal or a reference sign: it shows where a name is. */
const MARKS_NAME = /^(?:first|second|third|fourth) |^\(?[A-Za-z]?\d+[a-z]?(?:[,;)]|$)/;

export function draftFeatures({ breaks, doubts }: Parse, target: string, words: readonly DraftWords[]): DraftFeatures {
  const size = (some: readonly DraftWords[]) => some.reduce((sum, { start, end }) => sum + end - start, 0);
  return {
    bias: 1,
    open: Math.sqrt(words.filter(({ open }) => open).length),
    breaks: Math.sqrt(breaks),
    doubts: Math.sqrt(doubts),
    guessedShare: size(words.filter(({ guessed }) => guessed)) / (size(words) || 1),
    length: Math.log(1 + words.length),
    named: Math.sqrt(words.filter(({ start, end }) => MARKS_NAME.test(target.slice(start, end))).length / (words.length || 1)),
  };
}

/** The chance that the published translation would differ from the draft in at most half of its words. */
export const draftConfidence = (features: DraftFeatures) => sigmoid(weigh(DRAFT_WEIGHTS, features));
