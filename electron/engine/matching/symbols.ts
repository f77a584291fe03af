// Segments are compared as symbols: their folded key without punctuation and spaces, and with every number or
// reference sign as one and the same symbol. The stored indexes depend on it.

const NUMBER_SYMBOL = '0';

// 10, 0.5, 10a, 12', s101. Three letters or more before a digit make a name, such as sio2.
const PLAIN = String.raw`[a-z]{0,2}\d+(?:\.\d+)*(?:[a-z]\d*(?![a-z]))?'*`;
const IN_BRACKETS = String.raw`(?<=\()(?:${PLAIN}(?: ?[-,、] ?${PLAIN})*|[a-z]'*)(?=\))`;
const THOUSANDS = String.raw`\d{1,3}(?:,\d{3})+(?:\.\d+)?(?!\d)`;

/** A number in folded text. All the signs in one pair of brackets are one: (3-1), (31, 32), (a). */
export const NUMBER = new RegExp(`(?<![a-z\\d])(?:${IN_BRACKETS}|${THOUSANDS}|${PLAIN})`, 'g');

/** The same for the two languages' ways to write a number: 1,000 and 1000, or 31、32 and 31, 32. */
export const numberKey = (number: string) => number.replace(/[,、 ]/g, '');

export const PUNCTUATION = /(?![%‰/])[\p{P} ]/gu;

export const toSymbols = (key: string) => key.replace(NUMBER, NUMBER_SYMBOL).replace(PUNCTUATION, '');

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
  for (const found of key.replace(NUMBER, NUMBER_SYMBOL).match(NUMBER_AND_NEXT) ?? [])
    hash = mix(hash, found.charCodeAt(found.length - 1));
  return hash | 1;
}
