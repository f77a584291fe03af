import { stripTags } from '../../../shared/markup.ts';
import { englishClaims } from '../languages/en/claims.ts';
import type { SourceLanguage } from '../languages/index.ts';
import { LEADING_LABEL } from '../languages/labels.ts';
import { findAmounts } from '../notation/amounts.ts';
import type { Bead } from './bead.ts';

/** The most that a pair is trusted when none of its numbers agree, and when nearly all do. */
const [LEAST_TRUST, MOST_TRUST] = [0.3, 0.85];
const DIGIT = /[\d０-９]/;

/** The numbers of paragraphs and claims drift between the members of a family, and so are left out. */
const bodyOf = (texts: readonly string[], indexes: readonly number[]) =>
  indexes
    .map((i) =>
      stripTags(texts[i])
        .trim()
        .replace(LEADING_LABEL, '')
        .normalize('NFKC')
        .replace(englishClaims.number, ''),
    )
    .join(' ; ')
    .toLowerCase();

const digitsOf = (text: string) => (text.match(/\d+/g) ?? []).map(Number);

/** Each number in digits with the values that it may have, and all values that the text has in any spelling. */
function numbersOf(folded: string) {
  const amounts = findAmounts(folded).map(({ start, end, value }) => ({
    value,
    // 10,20 may be two signs, and 1.5 may be written 1,5.
    digits: digitsOf(folded.slice(start, end)),
  }));
  return {
    written: amounts.filter(({ digits }) => digits.length > 0),
    values: new Set(amounts.flatMap(({ value, digits }) => [value, ...digits])),
  };
}

const lackingIn = (one: ReturnType<typeof numbersOf>, { values }: ReturnType<typeof numbersOf>) =>
  one.written.filter(({ value, digits }) => !values.has(value) && !digits.every((each) => values.has(each)))
    .length;

/**
 * Makes doubtful each pair in which both sides have a number that the other lacks. The aligner's own confidence only
 * says that no other pairing nearby is better, which holds too of two sentences that differ in nothing but their values.
 */
export const withDisagreementsDoubted = (
  language: SourceLanguage,
  source: readonly string[],
  target: readonly string[],
  beads: readonly Bead[],
): Bead[] =>
  beads.map((bead) => {
    const texts = [bodyOf(source, bead.source), bodyOf(target, bead.target)];
    if (!texts.every((text) => DIGIT.test(text))) return bead;
    const folded = language.fold(texts[0]).text;
    // Most pairs are settled without reading their amounts.
    const digits = [digitsOf(folded), digitsOf(texts[1])];
    if (digits.some((own, side) => own.every((run) => digits[1 - side].includes(run)))) return bead;
    const [first, second] = [numbersOf(folded), numbersOf(texts[1])];
    const lacking = [lackingIn(first, second), lackingIn(second, first)];
    if (lacking.includes(0)) return bead;
    const agreeing = 1 - (lacking[0] + lacking[1]) / (first.written.length + second.written.length);
    return {
      ...bead,
      confidence: Math.min(bead.confidence, LEAST_TRUST + (MOST_TRUST - LEAST_TRUST) * agreeing),
    };
  });
