import type { Span } from '../../../shared/text.ts';
import { ORDINALS } from '../languages/en/numerals.ts';
import { particles } from '../languages/ja/particles.ts';
import { HAN_DIGITS, ORDINAL_PREFIX, ORDINAL_TENS } from '../languages/zh/numerals.ts';
import { findAmounts } from './amounts.ts';

const DIGIT = `[${[...HAN_DIGITS.keys()].join('')}]`;
// No more than one number: 第二三通阀 is the second three-way valve.
const ORDINAL = new RegExp(
  `^${ORDINAL_PREFIX}(\\d+|${ORDINAL_TENS.source}${DIGIT}?|${DIGIT})${particles.afterOrdinal}?`,
);

/** The ordinal that `key` starts with, as in 第二 or 第2の. */
export function readOrdinal(key: string): { length: number; english: string } | undefined {
  const found = ORDINAL.exec(key);
  const english = found && ORDINALS[findAmounts(found[1])[0].value - 1];
  return english ? { length: found[0].length, english } : undefined;
}

/** The value of "first" to "twentieth"; 0 for any other word. */
export const ordinalValue = (word: string) => ORDINALS.indexOf(word) + 1;

const ANY_ORDINAL = new RegExp(
  String.raw`${ORDINAL.source.slice(1)}|\b(?:(${ORDINALS.join('|')})(?:ly)?|(\d+)(?:st|nd|rd|th))\b`,
  'g',
);

/** The ordinals of folded text in any of the languages: 第二, 第2の, second, 2nd. */
export const findOrdinals = (folded: string): (Span & { value: number })[] =>
  Array.from(folded.matchAll(ANY_ORDINAL), ({ 0: written, 1: han, 2: word, 3: digits, index: start }) => ({
    start,
    end: start + written.length,
    value: word ? ordinalValue(word) : findAmounts(han ?? digits)[0].value,
  }));
