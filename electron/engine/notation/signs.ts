// How reference signs are written. All here reads folded text, in linear time.
import type { Span } from '../../../shared/text.ts';
import * as en from '../languages/en/numerals.ts';
import * as ja from '../languages/ja/numerals.ts';
import * as zh from '../languages/zh/numerals.ts';

/** The signs in one pair of brackets. The span includes the brackets. */
export interface SignList extends Span {
  signs: Span[];
}

/** Whether the letter at this place was a capital before it was folded. */
export type IsCapital = (at: number) => boolean;

export const OPENING_BRACKET = /[([〔]/;
const CLOSING = / *[)\]〕]/y;
const SPACES = / */y;

const WORD_END = String.raw`(?![a-z\d]|\.\d)`;
const NUMBERED = String.raw`[a-z]{0,3}\d{1,6}(?:\.\d{1,2}){0,4}(?:[a-z]{1,2}\d{0,3})?`;
const PRIMES = `(?:['"]{1,4}(?![a-z]))?`;
// 10-1 is one sign, and 10-12 a range.
const SIGN = new RegExp(
  String.raw`(?:${NUMBERED}|[a-z]{1,2})${WORD_END}${PRIMES}(?:-\d[a-z]?${WORD_END}${PRIMES}){0,4}`,
  'y',
);
const JOINER = new RegExp(
  `(?:[ ,、;~/-]|\\.{2,3}|${[...ja.SIGN_JOINERS, ...zh.SIGN_JOINERS].join('|')}|(?:${en.SIGN_JOINERS.join('|')})(?![a-z])){1,12}`,
  'y',
);
const QUANTITY = new RegExp(`^[\\d.]+(?:${en.UNIT_SYMBOLS.join('|')})$`);
const STEP = new RegExp(`^(?:${en.STEP_PREFIXES.join('|')})\\d`);
const TWO_LETTERS = /^[a-z]{2}(?![a-z\d])/;
/** From the last character of a sign on: (5 V), (x 0) and (1,000) are no lists. */
const NO_LIST = /^(?:. [a-z]|[a-z] |.,0\d\d)/;

/** Where a sticky pattern ends when it is read from `at`; `at` itself where it does not match. */
function endOf(pattern: RegExp, folded: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(folded) ? pattern.lastIndex : at;
}

/** Where the sign at `at` ends, with its primes and hyphenated parts; `at` where there is none. */
export const signEnd = (folded: string, at: number) => endOf(SIGN, folded, at);

/**
 * Reads (10), (10a, 12'), (2-1), (1 to 3) or (A) from its opening bracket. Two letters are a sign only with a
 * capital, so not in a key, which has lost its case.
 */
export function readSignList(folded: string, at: number, isCapital?: IsCapital): SignList | undefined {
  const signs: Span[] = [];
  for (let start = endOf(SPACES, folded, at + 1); ;) {
    const end = signEnd(folded, start);
    const sign = folded.slice(start, end);
    if (!sign || QUANTITY.test(sign) || (TWO_LETTERS.test(sign) && !isCapital?.(start))) return undefined;
    signs.push({ start, end });
    const closed = endOf(CLOSING, folded, end);
    if (closed > end) return { start: at, end: closed, signs };
    start = endOf(JOINER, folded, end);
    if (start === end || (start === end + 1 && NO_LIST.test(folded.slice(end - 1, end + 4))))
      return undefined;
  }
}

/** (S101) is written as a sign is, but names no part. */
export const isStep = (sign: string) => STEP.test(sign);

/** A sign as it is shown and compared: in half width, with its case kept. */
export const plainSign = (written: string) =>
  /^[\da-zA-Z]*$/.test(written)
    ? written
    : written
        .normalize('NFKC')
        .replace(/[’‘′]/g, "'")
        .replace(/["”]/g, "''")
        .replace(/[‐‑–—−]/g, '-');
