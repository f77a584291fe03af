import type { Span } from '../../../shared/text.ts';
import { ordinalValue } from '../drafting/ordinals.ts';
import { english } from '../languages/en/index.ts';

/** A number or sign, written in digits. */
export interface Numeral extends Span {
  /** Folded: 10a, 12', 0.5, s101, 1000. */
  value: string;
  /** Whether it stands in brackets that hold nothing but signs. */
  bracketed: boolean;
}

const NUMERAL =
  /(?<![a-z\d])([a-z]{0,3})(\d+(?:\.\d+)*)([a-z]\d*(?![a-z]))?('+(?![a-z])|"(?=[),]))?|\d+(?:\.\d+)*/g;
const THOUSANDS = /(?<![\d(,.] ?)\d{1,3}(?:,\d{3})+(?![\d)])/g;
const SIGN = String.raw`[a-z]{0,3}\d{1,6}(?:\.\d+)*(?:[a-z]\d*)?['"]*`;
const SIGN_LIST = new RegExp(
  String.raw`[([〔] *${SIGN}(?:(?:[ ,、;~/…和与及或-]|and|or|to)+(?:${SIGN}|[a-z]))* *[)\]〕]`,
  'g',
);

export function findNumerals(text: string): Numeral[] {
  const folded = english.fold(text);
  const lists = [...folded.text.matchAll(SIGN_LIST)];
  const thousands = [...folded.text.matchAll(THOUSANDS)];
  const within = (found: RegExpExecArray[], at: number) =>
    found.find(({ index, 0: { length } }) => index <= at && at < index + length);
  return [...folded.text.matchAll(NUMERAL)].flatMap(({ 0: written, 2: digits = written, index }) => {
    const bracketed = Boolean(within(lists, index));
    const large = bracketed ? undefined : within(thousands, index);
    if (large && large.index !== index) return [];
    const whole = large?.[0] ?? written;
    const value = large ? whole.replaceAll(',', '') : bracketed ? written.replace('"', "''") : digits;
    return { ...folded.original(index, index + whole.length), value, bracketed };
  });
}

export const digitsOf = ({ value }: Numeral) => /\d+(?:\.\d+)*/.exec(value)![0];

const ENGLISH_NUMBERS = [
  'zero',
  'one single once mono january',
  'two double twice both pair dual binary square february',
  'three triple cubic march',
  'four april',
  'five may',
  'six june',
  'seven july',
  'eight august',
  'nine september',
  'ten october',
  'eleven november',
  'twelve december',
].map((words) => words.split(' '));

/** The numbers that English spells out. "a" counts as one. */
export function numbersInEnglishWords(text: string): Set<string> {
  const values = (text.toLowerCase().match(/[a-z]+/g) ?? []).map((word) =>
    /^an?$/.test(word) ? 1 : ordinalValue(word) || ENGLISH_NUMBERS.findIndex((words) => words.includes(word)),
  );
  return new Set(values.filter((value) => value >= 0).map(String));
}

const HAN_DIGITS = '零一二三四五六七八九';
const HAN_POWERS: Record<string, number | undefined> = { 十: 10, 百: 100, 千: 1000 };

function readHanNumber(written: string): number {
  let [total, group, digits] = [0, 0, 0];
  for (const [piece] of written.matchAll(/[\d.]+|./g)) {
    const power = HAN_POWERS[piece];
    if (power) [group, digits] = [group + (digits || 1) * power, 0];
    else if (/[万萬]/.test(piece)) [total, group, digits] = [total + (group + digits || 1) * 10_000, 0, 0];
    else if (/\d/.test(piece)) digits = Number(piece);
    else digits = digits * 10 + (/[两兩双雙]/.test(piece) ? 2 : Math.max(0, HAN_DIGITS.indexOf(piece)));
  }
  return total + group + digits;
}

/** The numbers that are written with Han characters, such as 三, 二十 and 5万, each with the digits in it. */
export const numbersInHan = (text: string) =>
  Array.from(
    text.normalize('NFKC').matchAll(/([\d.]*)[〇零一二两兩双雙三四五六七八九十百千万萬]+/g),
    ([written, digits]) => ({ value: String(Math.round(readHanNumber(written))), digits }),
  );
