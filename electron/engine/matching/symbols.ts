// Segments are compared as symbols: their folded key without punctuation and spaces, and with every number or
// reference sign as one and the same symbol. The stored indexes depend on it.
import type { Span } from '../../../shared/text.ts';
import { findNumerals } from '../notation/numerals.ts';
import type { SignList } from '../notation/signs.ts';

const NUMBER_SYMBOL = '0';

/** Whether only marks part the signs, so that they can be copied into English together. */
const isPlainList = (folded: string, { signs }: SignList) =>
  signs.every(({ start }, i) => i === 0 || /^ ?[-,、] ?$/.test(folded.slice(signs[i - 1].end, start)));

/** The numbers of folded text. All the signs in one pair of brackets are one: (3-1), (31, 32), (a). */
export const numberSpans = (folded: string): Span[] =>
  findNumerals(folded).flatMap(({ start, end, list, isInName }): Span | Span[] => {
    if (!list) return isInName ? [] : { start, end };
    if (start > list.signs[0].start) return [];
    return isPlainList(folded, list) ? { start, end: list.signs[list.signs.length - 1].end } : list.signs;
  });

function withNumberSymbols(key: string): string {
  let [text, done] = ['', 0];
  for (const { start, end } of numberSpans(key)) {
    text += key.slice(done, start) + NUMBER_SYMBOL;
    done = end;
  }
  return text + key.slice(done);
}

/** The same for the two languages' ways to write a number: 1,000 and 1000, or 31、32 and 31, 32. */
export const numberKey = (number: string) => number.replace(/[,、 ]/g, '');

export const PUNCTUATION = /(?![%‰/])[\p{P} ]/gu;

export const toSymbols = (key: string) => withNumberSymbols(key).replace(PUNCTUATION, '');

/** Mixes one more value into a 32-bit hash. */
export function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ value, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

// An ordinal (第1) belongs to a name.
const NUMBER_AND_NEXT = /(?<!第)0[)\]]?(?![。.,;]$)[^)\]]/g;

/**
 * A hash of what follows each number, and of the last letter; 0 without a number. A part's name stands before its
 * sign, so sentences that differ only in their parts share a frame, however long the names, and no segmenter is needed.
 */
export function frameOf(key: string, symbols: string): number {
  if (!symbols.includes(NUMBER_SYMBOL)) return 0;
  let hash = mix(1, symbols.charCodeAt(symbols.length - 1));
  for (const found of withNumberSymbols(key).match(NUMBER_AND_NEXT) ?? [])
    hash = mix(hash, found.charCodeAt(found.length - 1));
  return hash | 1;
}
