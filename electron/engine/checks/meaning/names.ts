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
import { closeness, findMarks, type Mark, markAt, otherUse } from './marks.ts';
import {
  favouring,
  isSure,
  type MarkPair,
  nearestOf,
  nearIn,
  oneToOne,
  possiblePairs,
  worthOf,
} from './pair-marks.ts';
import type { Suspect } from './suspects.ts';

const agree = ({ source, target }: MarkPair) => source.value === target.value;
/** An unsure mark explains another only this far. */
const UNSURE_SHARE = 0.6;
const LEAST_NEAR = 0.08;
const signAfter = ({ after }: Mark) => after.find(({ key }) => /^\d/.test(key))?.key;

function signsMatch(pair?: MarkPair): number {
  const [sign, other] = pair ? [signAfter(pair.source), signAfter(pair.target)] : [];
  return sign && other ? (sign === other ? 1 : -1) : 0;
}

/** How many words around one mark are linked to words around the other. */
const linksBetween = (source: Mark, target: Mark) =>
  [...source.before, ...source.after].filter((word) =>
    [...target.before, ...target.after].some((other) => word.ties.get(other)?.isLinked),
  ).length;

/** English repeats a name more or less often than its source, so the counts alone prove nothing. */
function swaps(
  words: LinkedWords,
  sources: Mark[],
  targets: Mark[],
  flagOf: (pair: MarkPair) => Flag,
): Suspect[] {
  const pairs = possiblePairs(sources, targets, 'name');
  const weighed = pairs
    .filter(({ near }) => near >= LEAST_NEAR)
    .map((pair) => (isSure(pair) ? pair : { ...pair, near: pair.near * UNSURE_SHARE }))
    .sort((a, b) => b.near - a.near);
  const agreeing = weighed.filter(agree);
  const bySource = Map.groupBy(weighed, ({ source }) => source);
  const byTarget = Map.groupBy(weighed, ({ target }) => target);
  /** How much better the marks near a pair would pair off if its English said what its source does. */
  function gainOf({ source, target }: MarkPair): number {
    const rivals = new Set([source, ...(byTarget.get(target) ?? []).map((pair) => pair.source)]);
    const local = [...rivals].flatMap((mark) => bySource.get(mark) ?? []).sort((a, b) => b.near - a.near);
    const mended = local.filter((pair) =>
      pair.target === target ? pair.source.value === source.value : agree(pair),
    );
    return worthOf(mended) - worthOf(local.filter(agree));
  }
  const [echoes, answers, likeliest] = [
    nearestOf(agreeing),
    oneToOne(agreeing),
    oneToOne(favouring(pairs, agree, 0.1)),
  ];
  const [inSource, inTarget] = [sources, targets].map((marks) =>
    Map.groupBy(
      marks.filter(({ sure }) => sure),
      ({ value }) => value,
    ),
  );
  const surplus = (value: string) => (inTarget.get(value)?.length ?? 0) - (inSource.get(value)?.length ?? 0);
  const differing = new Set(nearestOf(pairs.filter((pair) => !agree(pair))).values());
  return Array.from(differing, (pair) => {
    const { source, target, near } = pair;
    const [sourceEcho, targetEcho] = [nearIn(echoes, source), nearIn(echoes, target)];
    const gain = gainOf(pair);
    // Where two have changed places, the counts are right and each has an answer of sorts.
    const [ownAnswer, otherAnswer] = [answers.get(source), answers.get(target)];
    const crossed = bySource
      .get(otherAnswer?.source as Mark)
      ?.find((each) => each.target === ownAnswer?.target);
    const exchange = crossed && isSure(pair) ? near + crossed.near - ownAnswer!.near - otherAnswer!.near : 0;
    const clues = {
      gain,
      gains: gain > 0.1,
      exchange: Math.max(0, exchange),
      isExchanged: exchange > 0.3,
      near,
      sourceEcho,
      targetEcho,
      hasSourceAnswer: answers.has(source),
      hasTargetAnswer: answers.has(target),
      sourceAnswer: nearIn(answers, source),
      targetAnswer: nearIn(answers, target),
      leads: near > Math.max(sourceEcho, targetEcho),
      isLikeliest: likeliest.get(source) === pair,
      tooSeldom: surplus(source.value) < 0,
      tooOften: surplus(target.value) > 0,
      isCountedOff: surplus(source.value) < 0 && surplus(target.value) > 0,
      close: closeness(source, target),
      closeEcho: echoes.has(target) ? closeness(echoes.get(target)!.source, target) : 0,
      isLoneCharacter: touching(words.source.words, source).every(({ key }) => key.length === 1),
      neverInSource: !inSource.has(target.value),
      sign: signsMatch(pair),
      echoSign: signsMatch(echoes.get(target)),
      sameName: source.after
        .slice(0, 2)
        .some((word) => target.after.slice(0, 2).some((other) => word.ties.has(other))),
      sourceSure: source.sure,
      targetSure: target.sure,
      links: Math.sqrt(linksBetween(source, target)),
      sourceOtherUse: otherUse(words.source, source, targets, new Set(target.after.slice(0, 2))),
      targetOtherUse: otherUse(words.target, target, sources, new Set(source.after.slice(0, 1))),
    };
    return { flag: flagOf(pair), clues };
  });
}

const ordinalsOf = (side: Side) =>
  findOrdinals(side.folded.text).map(({ start, end, value }) =>
    markAt(side, side.folded.original(start, end), String(value)),
  );

export function suspectOrdinals(words: LinkedWords): Suspect[] {
  const [source, target] = [ordinalsOf(words.source), ordinalsOf(words.target)];
  const likeOrdinals = findMarks(words.source, words.language.meaning.ordinals).filter(
    (mark) => touching(source, mark).length === 0,
  );
  const sources = [...source, ...likeOrdinals].sort((a, b) => a.start - b.start);
  return swaps(words, sources, target, (pair) =>
    changedFlag('ordinals', words, pair, ORDINALS[Number(pair.source.value) - 1]),
  );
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
  const heads = new Set(inTarget.map(({ end }) => target.words[indexAfter(target.words, end)]));
  // 底座 holds "bottom", but not once it is "base".
  const isMeant = (mark: Mark) =>
    mark.sure && isModifier(words, mark) && otherUse(source, mark, inTarget, heads) < 0.9;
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
