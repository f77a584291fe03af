import type { SourceLanguage } from '../languages/index.ts';
import type { ClausePair } from '../text/lesson.ts';
import type { Token } from '../text/token.ts';
import { inRange, type SlotPair, withFigures } from './aligned-terms.ts';
import { type Cut, type MinedTemplate, toTemplate, whole } from './cut.ts';

/** Takahashi et al.: the whole sentence, and what stands before its first comma, with a slot for each signed term. */
export function paperTemplates(
  language: SourceLanguage,
  sentence: ClausePair,
  signedTerms: readonly SlotPair[],
): MinedTemplate[] {
  const pairs = withFigures(language, sentence, signedTerms);
  if (pairs.length === 0) return [];
  const all = { source: whole(sentence.source), target: whole(sentence.target) };
  // The paper cuts at the first comma, whatever it ends, and so does without `splitSource`.
  const beforeComma = (side: keyof Cut) => {
    const isComma = ({ key }: Token, at: number) =>
      (key === ',' || (key === '、' && language.matching.clauseMarks.has(key))) &&
      !pairs.some((pair) => inRange(pair[side], at));
    return { from: all[side].from, to: sentence[side].findIndex(isComma) };
  };
  const opening = { source: beforeComma('source'), target: beforeComma('target') };
  const hasOpening = opening.source.to > 0 && opening.target.to > 0;
  return [
    ...toTemplate('sentence', sentence, all, pairs),
    ...(hasOpening ? toTemplate('opening', sentence, opening, pairs) : []),
  ].filter(({ definiteness }) => definiteness.length > 0);
}
