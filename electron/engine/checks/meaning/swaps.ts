// A word of the English that stands where the source has its rival: "second" for 第一, "lower" for 上.
import type { Flag } from '../../../../shared/checks.ts';
import { exchangedClauses } from './exchanges.ts';
import type { LinkedWords } from './linked-words.ts';
import { closeness, type Mark, otherUse } from './marks.ts';
import {
  favouring,
  isSure,
  type MarkPair,
  MOST_RIVALS,
  nearestOf,
  nearIn,
  oneToOne,
  possiblePairs,
  weighed,
  worthOf,
} from './pair-marks.ts';
import type { Suspect } from './suspects.ts';

const agree = ({ source, target }: MarkPair) => source.value === target.value;

/** Not that of a part further on. */
const signAfter = ({ after }: Mark) =>
  after.slice(0, 3).find(({ key, clause }) => /^\d/.test(key) && clause === after[0].clause)?.key;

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
export function swaps(
  words: LinkedWords,
  sources: Mark[],
  targets: Mark[],
  flagOf: (pair: MarkPair) => Flag,
): Suspect[] {
  const pairs = possiblePairs(sources, targets, 'name');
  const likely = weighed(pairs);
  const agreeing = likely.filter(agree);
  const bySource = Map.groupBy(likely, ({ source }) => source);
  const byTarget = Map.groupBy(likely, ({ target }) => target);
  /** How much better the marks near a pair would pair off if its English said what its source does. */
  function gainOf({ source, target }: MarkPair): number {
    const rivals = new Set([
      source,
      ...(byTarget.get(target) ?? []).slice(0, MOST_RIVALS).map((pair) => pair.source),
    ]);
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
  const differing = new Set(
    nearestOf(pairs.filter((pair) => !agree(pair) && (pair.source.sure || pair.target.sure))).values(),
  );
  const plain = exchangedClauses(words, sources, targets).map((pair) => ({
    flag: flagOf(pair),
    clues: {},
    isPlain: true,
  }));
  const doubtful = Array.from(differing, (pair) => {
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
      isJapanese: words.language.code === 'ja',
      isEchoSure: echoes.get(target)?.source.sure ?? false,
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
  return [...doubtful, ...plain];
}
