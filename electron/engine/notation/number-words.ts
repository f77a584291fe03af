import * as en from '../languages/en/numerals.ts';
import { LOOSE_HAN_DIGITS, MONTH_SUFFIX } from '../languages/zh/numerals.ts';
import { findAmounts, tidy } from './amounts.ts';
import { ordinalValue } from './ordinals.ts';

const LARGE_SCALES = [...en.SCALES].filter(([, scale]) => scale >= 1e6);

/** The ways in which English may write the number in a word: 1500万 as 15 million, 5月 as May, 22日 as 22nd. */
export function numberWords(word: string): string[] {
  const amount = findAmounts(word).at(0);
  if (!amount) return [];
  const { value } = amount;
  const written = word.slice(amount.start, amount.end);
  if (LOOSE_HAN_DIGITS.has(written) || (!/\d/.test(written) && word.length > written.length + 1)) return [];
  const words = [
    String(value),
    value.toLocaleString('en'),
    ...en.NUMBER_ENDINGS.map((ending) => `${value}${ending}`),
    word.endsWith(MONTH_SUFFIX) ? en.MONTHS[value - 1] : en.SMALL_NUMBERS[value],
    en.ORDINALS[value - 1],
    word.endsWith('%') ? en.PERCENT : undefined,
    ...LARGE_SCALES.flatMap(([name, scale]) =>
      value >= scale && value < scale * 1e4 ? [name, String(tidy(value / scale))] : [],
    ),
  ];
  return words.filter((found) => found !== undefined);
}

/** The numbers that single words of folded English can stand for: "second", "May", "pair", "a". */
export const impliedNumbers = (folded: string): number[] =>
  (folded.match(/[a-z]+/g) ?? []).flatMap(
    (word) =>
      en.CARDINALS.get(word) ??
      en.IMPLIED_NUMBERS.get(word) ??
      (ordinalValue(word) || en.MONTHS.indexOf(word) + 1 || []),
  );
