import { type Span, textAt } from '../../../shared/text.ts';
import * as en from '../languages/en/units.ts';
import * as ja from '../languages/ja/units.ts';
import * as zh from '../languages/zh/units.ts';
import type { FoldedText } from '../text/fold.ts';
import { RANGE_JOINER } from './amounts.ts';
import { DIGITS } from './numerals.ts';

/** A number with its unit. The span is that of the unit, in the text as written. */
export interface Quantity extends Span {
  number: string;
  /** Its symbol, however it is written: μm for 微米, um and "microns". */
  unit: string;
  isSymbol: boolean;
  /** 10g and 5h may be reference signs, and 5G a network. */
  mayBeSign: boolean;
  /** Whether the unit is written after a later number. */
  isShared?: boolean;
  /** The number and the unit. */
  whole: Span;
}

const WORDS = [...ja.UNIT_WORDS, ...zh.UNIT_WORDS, ...en.UNIT_WORDS];
/** A lone a or n is too often a part of a sign. The º that stands in for ° folds to o. */
const SYMBOL = String.raw`(?:° ?[cf]|(?<=\d)o[cf]?)(?![a-z])|[°%‰]|(?!cl)(?:[nμumckg]?(?:m|hz|pa|v|w|ω|mol|l)|[nμumk][gsajn]|pp[mb]|rpm|db|[ghs])(?![a-z])`;
const QUANTITY = new RegExp(
  String.raw`(?<![a-z\d.])(${DIGITS.source})[ -]?(?:(?:${WORDS.map(([, pattern]) => `(${pattern})`).join('|')})(?![a-z])|(${SYMBOL}))`,
  'g',
);
const RANGE_START = new RegExp(String.raw`(?<![a-z\d.])(${DIGITS.source})${RANGE_JOINER}$`);

/** Case counts in the prefix alone: mPa is not MPa, but ml is mL, and MM is mm. */
function symbolOf(folded: string, written: string): string {
  const plain = folded.replace(/^u/, 'μ').replace(/^o/, '°').replace(' ', '');
  const known = WORDS.filter(([symbol]) => symbol.toLowerCase() === plain).map(([symbol]) => symbol);
  const isMega = /^M(?:Hz|HZ|Pa|PA|W|V|Ω|J)/.test(written.normalize('NFKC')) || plain === 'mhz';
  return known.find((symbol) => symbol.startsWith('M') === isMega) ?? plain;
}

/** The quantities of a text in any of the languages, in order and in linear time. */
export function findQuantities(text: string, folded: FoldedText): Quantity[] {
  return [...folded.text.matchAll(QUANTITY)].flatMap((found): Quantity | Quantity[] => {
    const group = found.findLastIndex(Boolean);
    const end = found.index + found[0].length;
    const span = folded.original(end - found[group].length, end);
    const isSymbol = group === found.length - 1;
    const quantity = {
      ...span,
      number: found[1].replaceAll(',', ''),
      unit: isSymbol ? symbolOf(found[group], textAt(text, span)) : WORDS[group - 2][0],
      isSymbol,
      mayBeSign: /^\d+[a-z]$/.test(found[0]),
      whole: folded.original(found.index, end),
    };
    // The start of a range has the unit of its end: 70-90 g.
    const first = RANGE_START.exec(folded.text.slice(Math.max(0, found.index - 16), found.index));
    const whole = first && folded.original(found.index - first[0].length, end);
    return whole
      ? [{ ...quantity, number: first[1].replaceAll(',', ''), whole, isShared: true }, quantity]
      : quantity;
  });
}

/** A number with a raised exponent, read from the text as written: 10³, 10⁻⁶, 10^3. */
export const findPowers = (text: string): (Span & { value: string })[] =>
  Array.from(
    text.matchAll(/(?<![\d０-９])([\d０-９]+)(?:([⁻⁺]?[⁰¹²³⁴-⁹]+)|\^[{(]?([-−+]?\d+)[})]?)/g),
    (found) => ({
      start: found.index,
      end: found.index + found[0].length,
      value: `${found[1]}^${found[2] ?? found[3]}`.normalize('NFKC').replace('−', '-').replace('+', ''),
    }),
  );
