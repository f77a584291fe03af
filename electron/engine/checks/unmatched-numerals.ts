import { type Span, textAt } from '../../../shared/text.ts';
import { ARTICLE_A } from '../languages/en/numerals.ts';
import { findAmounts, valuesOf } from '../notation/amounts.ts';
import { impliedNumbers } from '../notation/number-words.ts';
import { findNumerals } from '../notation/numerals.ts';
import { english } from '../languages/en/index.ts';
import { firstOfEach, type Pair } from './pair.ts';

/** A numeral at its place in the text as written. With a scale, it is all of 3亿 and has the value of that. */
export interface CheckedNumeral extends Span {
  value: string;
  /** Whether it stands in brackets that hold nothing but signs. */
  bracketed: boolean;
  /** The other values that its English or its source may have. */
  alternatives: string[];
}

interface ReadText {
  numerals: CheckedNumeral[];
  /** The values of the numbers that are not in digits alone. */
  spelledOut: Set<string>;
}

/** A smaller scale after digits is more often part of a unit: 5千克. */
const LEAST_SURE_SCALE = 1e4;
/** The most that parts the two halves of 2-1 when it is read as a range: " to ". */
const LONGEST_JOINER = 4;

export const isLettered = ({ value }: CheckedNumeral) => !/\d/.test(value);
const digitsOf = ({ value }: CheckedNumeral) =>
  /\d+(?:[.-]\d+)*/.exec(value)?.[0].replace(/^0+\B/, '') ?? value;

function readText(text: string): ReadText {
  const folded = english.fold(text);
  const amounts = findAmounts(folded.text);
  const values = amounts.map((amount, i) => valuesOf(folded.text, amount, amounts[i + 1]).map(String));
  const isCapital = (at: number) =>
    /\p{Lu}/u.test(textAt(text, folded.original(at, at + 1)).normalize('NFKC'));
  let at = 0;
  const numerals = findNumerals(folded.text, isCapital).map(({ start, end, value, list }): CheckedNumeral => {
    while (at < amounts.length && amounts[at].end <= start) at++;
    const amount = !list && amounts[at]?.start < end ? amounts[at] : undefined;
    const alternatives = amount ? values[at] : [];
    if (!amount || (amount.start >= start && amount.end <= end))
      return {
        ...folded.original(start, end),
        value,
        bracketed: !!list,
        alternatives: alternatives.slice(1),
      };
    const isSure = amount.scale === 1 ? amount.value >= LEAST_SURE_SCALE : amount.scale >= LEAST_SURE_SCALE;
    return isSure || /[a-z]/.test(folded.text[amount.end - 1])
      ? { ...folded.original(amount.start, amount.end), value: values[at][0], bracketed: false, alternatives }
      : { ...folded.original(start, end), value, bracketed: false, alternatives };
  });
  const spelledOut = amounts.flatMap((amount, i) =>
    /^[\d,.]+$/.test(textAt(folded.text, amount)) ? values[i].slice(1) : values[i],
  );
  return { numerals, spelledOut: new Set(spelledOut) };
}

/** (1-3) is one sign unless the other text has it as two: (1 to 3), or 1-3 with no brackets. */
function withRangesOpened({ numerals }: ReadText, other: ReadText): CheckedNumeral[] {
  const whole = new Set(other.numerals.map(({ value }) => value));
  const halves = new Set(
    other.numerals.flatMap((numeral, i) => {
      const next = other.numerals[i + 1];
      return next?.start - numeral.end <= LONGEST_JOINER ? `${digitsOf(numeral)}-${digitsOf(next)}` : [];
    }),
  );
  return numerals.flatMap((numeral) => {
    const parts = numeral.value.split('-').map((value) => ({ ...numeral, value }));
    const digits = parts.map(digitsOf);
    const isOpen = digits.slice(1).every((second, i) => halves.has(`${digits[i]}-${second}`));
    return isOpen && !whole.has(numeral.value) ? parts : numeral;
  });
}

/** A sign may be bare on one side and in brackets on the other. */
function lacking(own: readonly CheckedNumeral[], other: readonly CheckedNumeral[], otherText: string) {
  const signs = new Set(other.filter(({ bracketed }) => bracketed).map(({ value }) => value));
  const bare = new Set(other.filter(({ bracketed }) => !bracketed).map(digitsOf));
  const all = new Set(other.map(digitsOf));
  const words = new Set(english.fold(otherText.replace(ARTICLE_A, '')).text.match(/[a-z]+/g));
  function isThere(numeral: CheckedNumeral): boolean {
    if (isLettered(numeral)) return signs.has(numeral.value) || words.has(numeral.value.replaceAll("'", ''));
    if (numeral.bracketed) return signs.has(numeral.value) || bare.has(digitsOf(numeral));
    return [digitsOf(numeral), ...numeral.alternatives].some((value) => all.has(value));
  }
  return firstOfEach(
    own.filter((numeral) => !isThere(numeral)),
    ({ value }) => value,
  );
}

/** The numerals of each side, those that the other has not in digits, and whether it has one in another way. */
export function compareNumerals(pair: Pair) {
  const [sourceText, targetText] = [readText(pair.source), readText(pair.target)];
  for (const value of impliedNumbers(english.fold(pair.target).text))
    targetText.spelledOut.add(String(value));
  const [source, target] = [
    withRangesOpened(sourceText, targetText),
    withRangesOpened(targetText, sourceText),
  ];
  const isSpelledIn =
    ({ spelledOut }: ReadText) =>
    ({ value, alternatives }: CheckedNumeral) =>
      [value, ...alternatives].some((each) => spelledOut.has(each));
  return {
    source,
    target,
    absent: lacking(source, target, pair.target),
    extra: lacking(target, source, pair.source),
    isSpelledInSource: isSpelledIn(sourceText),
    isSpelledInTarget: isSpelledIn(targetText),
  };
}
