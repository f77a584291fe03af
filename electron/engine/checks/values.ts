import type { Flag } from '../../../shared/checks.ts';
import { msg } from '../../../shared/message.ts';
import { overlaps, type Span, textAt } from '../../../shared/text.ts';
import { SPELLED_SIGNS } from '../languages/en/numerals.ts';
import { firstOfEach, type Pair, spanOfMatch } from './pair.ts';

// What changes a value although its digits stay: a sign before it, or a script.

const LETTER = '[A-Za-zＡ-Ｚａ-ｚμ]';
const SCRIPT = String.raw`(?:[⁺⁻¹²³⁰⁴-⁹₀-₉]|[_^]\{[^{}]{1,20}\})`;
const SCRIPTS = new RegExp(SCRIPT, 'g');
const WORD = new RegExp(`${LETTER}(?:${LETTER}|${SCRIPT})*`, 'g');
/** Most hyphens before a number are dashes: a minus needs a relation before it, or a unit that is often negative. */
const SIGNED = /([±＋+]?[-−－]|±) ?([\d０-９]+(?:[.．][\d０-９]+)?)/g;
const BEFORE_MINUS = /[=＝<>＜＞≤≥~～〜]\s*$/;
const DEGREES =
  /^(?:\s*[~～〜\p{sc=Han}\p{sc=Hira}]{1,2}\s*[-−－+＋]?[\d０-９]+)?\s*(?:[℃℉]|° ?[CF]|[dｄ][BＢ]|MPa|kPa|m?V\b)/u;
const AFTER_AMOUNT = /[\d０-９][^\d０-９]{0,3}$/;

const flat = (text: string) =>
  text
    .normalize('NFKC')
    .replace(/[−‐‑–]/g, '-')
    .replace(/[_^{}\s]/g, '');
const baseOf = (word: string) => flat(word.replace(SCRIPTS, ''));

function changed({ source, target }: Pair, from: Span, to: Span): Flag {
  const values = { source: textAt(source, from), target: textAt(target, to) };
  return {
    rule: 'units',
    severity: 'warning',
    subject: `${values.source} ${values.target}`,
    message: msg('{source} has become “{target}”.', values),
    source: from,
    target: to,
  };
}

/** cm⁻³ as cm³, or CO₂ as CO. The English may set a script on the line, or spell the whole out. */
function changedScripts(pair: Pair): Flag[] {
  const words = [...pair.source.matchAll(WORD)];
  const scripted = firstOfEach(words, ([word]) => word).filter(([word]) => baseOf(word) !== flat(word));
  if (scripted.length === 0) return [];
  const [known, english] = [new Set(words.map(([word]) => flat(word))), flat(pair.target)];
  const strangers = [...pair.target.matchAll(WORD)].filter(([word]) => !known.has(flat(word)));
  const byBase = Map.groupBy(strangers, ([word]) => baseOf(word));
  return scripted.flatMap((word) => {
    const other = byBase.get(baseOf(word[0]))?.[0];
    return other && !english.includes(flat(word[0]))
      ? changed(pair, spanOfMatch(word), spanOfMatch(other))
      : [];
  });
}

/** -20 °C as 20 °C, or ±2 as 2. */
function lostSigns(pair: Pair): Flag[] {
  const signed = [...pair.source.matchAll(SIGNED)].filter(({ 0: whole, 1: sign, index }) => {
    const [before, after] = [
      pair.source.slice(Math.max(0, index - 4), index),
      pair.source.slice(index + whole.length, index + whole.length + 16),
    ];
    return sign === '±' || BEFORE_MINUS.test(before) || (DEGREES.test(after) && !AFTER_AMOUNT.test(before));
  });
  if (signed.length === 0 || SPELLED_SIGNS.test(pair.target)) return [];
  const numbers = Map.groupBy(pair.target.matchAll(/([-−‐‑–－±] ?)?(\d+(?:\.\d+)?)/g), (found) => found[2]);
  return firstOfEach(signed, ([whole]) => whole).flatMap((found) => {
    const same = numbers.get(flat(found[2])) ?? [];
    return same.length > 0 && !same.some(([, sign]) => sign)
      ? changed(pair, spanOfMatch(found), spanOfMatch(same[0]))
      : [];
  });
}

export const checkValues = (pair: Pair): Flag[] => [...changedScripts(pair), ...lostSigns(pair)];

/** The digits of a changed power or formula are not reported again, one by one. */
export function withoutEchoes(flags: readonly Flag[]): Flag[] {
  const values = flags.filter(({ rule, subject }) => rule === 'units' && subject.search(SCRIPTS) >= 0);
  const isIn = (side: 'source' | 'target', span?: Span) =>
    span && values.some((value) => value[side] && overlaps(value[side], span));
  return flags.filter(
    ({ rule, source, target }) => rule !== 'numbers' || !(isIn('source', source) ?? isIn('target', target)),
  );
}
