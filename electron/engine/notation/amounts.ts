import type { Span } from '../../../shared/text.ts';
import * as en from '../languages/en/numerals.ts';
import * as ja from '../languages/ja/numerals.ts';
import * as zh from '../languages/zh/numerals.ts';
import { DIGITS } from './numerals.ts';

/** A number with its value, however it is written: 1,500, 二十三, 1500万, 15 million, twenty-three. */
export interface Amount extends Span {
  value: number;
  /** What it ends by multiplying with: 10,000 for 1500万, and 1 for 1500. */
  scale: number;
}

interface Piece extends Span {
  kind: 'digits' | 'han' | 'word' | 'scale';
  value: number;
}

const HAN_DIGITS = new Map([...zh.HAN_DIGITS, ...zh.LOOSE_HAN_DIGITS]);
const SCALES = new Map([...zh.HAN_SCALES, ...en.SCALES]);
const PIECE = new RegExp(
  `(${DIGITS.source})|[a-z]+|${zh.FALSE_SCALES.join('|')}|[${[...HAN_DIGITS.keys(), ...zh.HAN_SCALES.keys()].join('')}]`,
  'g',
);
export const RANGE_JOINER = ` ?(?:[~-]|${[...zh.RANGE_WORDS, ...ja.RANGE_WORDS, ...en.RANGE_WORDS].join('|')}) ?`;
const RANGE = new RegExp(`^${RANGE_JOINER}$`);
const NAMED = [
  ['han', HAN_DIGITS],
  ['word', en.CARDINALS],
  ['scale', SCALES],
] as const;

/** Drops the error of binary fractions: 74.34 × 10,000 is 743,400. */
export const tidy = (value: number) =>
  Number.isInteger(value) && Math.abs(value) < 1e15 ? value : Number(value.toPrecision(15));

function pieceOf({ 0: written, 1: digits, index: start }: RegExpExecArray): Piece | undefined {
  const end = start + written.length;
  if (digits) return { start, end, kind: 'digits', value: parseFloat(digits.replaceAll(',', '')) };
  for (const [kind, values] of NAMED) {
    const value = values.get(written);
    if (value !== undefined) return { start, end, kind, value };
  }
}

function continues(folded: string, last: Piece, next: Piece): boolean {
  const gap = folded.slice(last.end, next.start);
  const isEnglish = /[a-z]/.test(folded[next.start]);
  if (gap && !(gap === ' ' && (isEnglish || next.kind === 'scale')) && !(gap === '-' && isEnglish))
    return false;
  if (next.kind === 'scale' || last.kind === 'scale') return true;
  if (next.kind === 'word') return last.kind === 'word' && last.value >= 20 && next.value < 10;
  return next.kind === 'han' && last.kind === 'han';
}

function amountOf(pieces: readonly Piece[]): Amount {
  let [total, group, units, largest] = [0, 0, 0, 0];
  for (const { kind, value, start, end } of pieces) {
    // 千 counts within 万, as "hundred" does within "thousand".
    const isSmall = value < (end - start === 1 ? 1e4 : 1e3);
    if (kind !== 'scale') units = (kind === 'word' ? units : units * 10) + value;
    else if (isSmall) [group, units] = [group + (units || 1) * value, 0];
    else {
      total = value > largest ? (total + group + units || 1) * value : total + (group + units) * value;
      [group, units, largest] = [0, 0, Math.max(largest, value)];
    }
  }
  const last = pieces[pieces.length - 1];
  const scale = last.kind === 'scale' ? last.value : 1;
  return { start: pieces[0].start, end: last.end, value: tidy(total + group + units), scale };
}

/** The numbers of folded text in any of the languages, in order and in linear time. */
export function findAmounts(folded: string): Amount[] {
  const runs: Piece[][] = [];
  for (const found of folded.matchAll(PIECE)) {
    const [piece, run] = [pieceOf(found), runs.at(-1)];
    if (!piece) continue;
    if (run && continues(folded, run[run.length - 1], piece)) run.push(piece);
    else runs.push([piece]);
  }
  return runs.map(amountOf);
}

/** What an amount may mean. The start of a range may share the scale of its end: 10~50万, 3 to 5 million. */
export const valuesOf = (folded: string, amount: Amount, next: Amount | undefined): number[] =>
  next && next.scale > amount.scale && RANGE.test(folded.slice(amount.end, next.start))
    ? [amount.value, tidy(amount.value * next.scale)]
    : [amount.value];
