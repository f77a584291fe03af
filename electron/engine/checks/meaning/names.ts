// The words that tell one part from its twin: first and second, upper and lower.
import type { Flag } from '../../../../shared/checks.ts';
import { textAt } from '../../../../shared/text.ts';
import { NAME_OPENERS } from '../../languages/en/determiners.ts';
import { meaning, oppositeOf } from '../../languages/en/meaning.ts';
import { ORDINALS } from '../../languages/en/numerals.ts';
import { findOrdinals } from '../../notation/ordinals.ts';
import { firstOfEach } from '../pair.ts';
import { indexAfter, type LinkedWords, partnersOf, type Side, touching } from './linked-words.ts';
import { GOOD_GROUNDS } from './standings.ts';
import { changedFlag, loneFlag } from './mark-flags.ts';
import { findMarks, type Mark, markAt, otherUse } from './marks.ts';
import type { MarkPair } from './pair-marks.ts';
import type { Suspect } from './suspects.ts';
import { swaps } from './swaps.ts';

export const ordinalsOf = (side: Side) =>
  findOrdinals(side.folded.text).map(({ start, end, value }) =>
    markAt(side, side.folded.original(start, end), String(value)),
  );

export const changedOrdinal = (words: LinkedWords, pair: MarkPair) =>
  changedFlag('ordinals', words, pair, ORDINALS[Number(pair.source.value) - 1]);

export function suspectOrdinals(words: LinkedWords): Suspect[] {
  const [source, target] = [ordinalsOf(words.source), ordinalsOf(words.target)];
  const likeOrdinals = findMarks(words.source, words.language.meaning.ordinals).filter(
    (mark) => touching(source, mark).length === 0,
  );
  const sources = [...source, ...likeOrdinals].sort((a, b) => a.start - b.start);
  return swaps(words, sources, target, (pair) => changedOrdinal(words, pair));
}

/** An ordinal of a name that the English has nowhere, while all those that it has are the source's. */
export function checkLostOrdinals(words: LinkedWords): Flag[] {
  const [source, target] = [ordinalsOf(words.source), ordinalsOf(words.target)];
  const [had, has] = [source, target].map((marks) => new Set(marks.map(({ value }) => value)));
  if (!has.isSubsetOf(had)) return [];
  const numbers = new Set(words.target.content.map(({ key }) => key));
  const isNamed = ({ after: [name] }: Mark) =>
    name?.pos === 'noun' &&
    partnersOf(name).some(([{ start }, { strength }]) => {
      const before = words.target.words[indexAfter(words.target.words, start) - 1];
      return strength >= GOOD_GROUNDS && NAME_OPENERS.has(before?.key);
    });
  const lost = source.filter((mark) => !has.has(mark.value) && !numbers.has(mark.value) && isNamed(mark));
  return firstOfEach(lost, ({ value }) => value).map((mark) => loneFlag('ordinals', words, 'source', mark));
}

const axisOf = ({ value }: Mark) => value.slice(0, -1);

/** 上 says "upper" before a noun, and "on" after one. */
function isModifier({ source: { words, text }, language }: LinkedWords, mark: Mark): boolean {
  if (language.meaning.placeEndings?.test(language.key(text.charAt(mark.end)))) return true;
  const at = indexAfter(words, mark.start);
  const [before, word, next] = [words[at - 1], words[at], words[at + 1]];
  if (mark.end - mark.start > 1 || mark.end < word.end) return true;
  return word.start === mark.start && next?.isContent && before?.key !== ')';
}

export function suspectOpposites(words: LinkedWords): Suspect[] {
  const { source, target, language } = words;
  const inTarget = findMarks(target, meaning.opposites);
  const sureInTarget = inTarget.filter(({ sure }) => sure);
  const headKeys = new Set(
    sureInTarget.flatMap(({ end, after: [next] }) => (next?.start <= end + 1 ? next.key : [])),
  );
  const heads = new Set(target.content.filter(({ key }) => headKeys.has(key)));
  // 底座 holds "bottom", but not once it is "base".
  const isMeant = (mark: Mark) =>
    mark.sure && isModifier(words, mark) && otherUse(source, mark, sureInTarget, heads) < 0.9;
  const sources = Map.groupBy(
    findMarks(source, language.meaning.opposites).map((mark) => ({ ...mark, sure: isMeant(mark) })),
    axisOf,
  );
  const flagOf = (pair: MarkPair) => {
    const written = textAt(target.text, pair.target).toLowerCase();
    return changedFlag('opposites', words, pair, oppositeOf(written, pair.target.value));
  };
  return [...Map.groupBy(inTarget, axisOf)].flatMap(([axis, marks]) =>
    swaps(words, sources.get(axis) ?? [], marks, flagOf),
  );
}
