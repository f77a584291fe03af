import type { Span } from '../../../shared/text.ts';
import { type IsCapital, OPENING_BRACKET, readSignList, type SignList } from './signs.ts';

/** A number in digits, or a reference sign. */
export interface Numeral extends Span {
  /** All of a sign in brackets (10a, 12', 2-1, g); of any other, the digits (0.5, 1000, the 5 of 5v). */
  value: string;
  /** The brackets that it stands in, where they hold nothing but signs. */
  list?: SignList;
  /** Whether it is inside a name, as in sio2. */
  isInName?: boolean;
}

/** 1,000.5, 0.5 or 1.2.3 */
export const DIGITS = /(?<!\d[,.])\d{1,3}(?:,\d{3}){1,8}(?:\.\d+)?(?!\d)|\d+(?:\.\d+){0,8}/;

// 10, 10a, 12', s101. Three letters or more before a digit make a name.
const NEXT = new RegExp(
  String.raw`${OPENING_BRACKET.source}|(?<![a-z\d])[a-z]{0,2}(${DIGITS.source})(?:[a-z]\d*(?![a-z\d]))?(?:'+(?![a-z']))?|(\d+(?:\.\d+){0,8})`,
  'g',
);

/** The numerals of folded text, in order and in linear time. */
export function findNumerals(folded: string, isCapital?: IsCapital): Numeral[] {
  const numerals: Numeral[] = [];
  NEXT.lastIndex = 0;
  for (let found; (found = NEXT.exec(folded));) {
    const { 0: written, 1: digits, 2: inName, index: start } = found;
    const end = start + written.length;
    if (digits) numerals.push({ start, end, value: digits.replaceAll(',', '') });
    else if (inName) numerals.push({ start, end, value: inName, isInName: true });
    else {
      const list = readSignList(folded, start, isCapital);
      if (!list) continue;
      for (const { start, end } of list.signs)
        numerals.push({ start, end, value: folded.slice(start, end).replaceAll('"', "''"), list });
      NEXT.lastIndex = list.end;
    }
  }
  return numerals;
}
