import { agreement } from './agreement.ts';
import { isOutsideTerms } from './grammar.ts';
import { sigmoid, weigh } from './logistic.ts';
import { startScore } from './part-names.ts';
import { type RangePair, sideOf } from './clause-half.ts';
import type { MinedClause } from './mined-clause.ts';
import { isMaximal, type Repeat, type RepeatTable } from './repeats.ts';

/** A clause with the counts of its strings in the whole patent. */
export interface CountedClause extends MinedClause {
  repeats: Record<keyof RangePair, RepeatTable>;
}

/** Fitted to the names that signs give, in abstracts with those signs taken out. bench/fit/phrases.ts refits them. */
export const PHRASE_WEIGHTS = {
  bias: -3.9,
  unlinked: -0.5,
  stray: -1.5,
  missing: -2.8,
  start: 2.1,
  endsBadly: -1.4,
  beforeWord: -2.2,
  beforeStop: 0.9,
  ambiguousInside: -2.1,
  alwaysLonger: -1,
  bothMaximal: 1.4,
  countsDiffer: -3.3,
  oneCharacter: -2.1,
  headsLinked: 1,
};

const ONCE: Repeat = { count: 1, before: null, after: null };

export function phraseFeatures(minedClause: CountedClause, pair: RangePair): typeof PHRASE_WEIGHTS {
  const repeats = {
    source: minedClause.repeats.source(pair.source) ?? ONCE,
    target: minedClause.repeats.target(pair.target) ?? ONCE,
  };
  const { from: first, to: end } = pair.source;
  const features = {
    bias: 1,
    unlinked: 0,
    stray: 0,
    missing: 0,
    start: 0,
    endsBadly: 0,
    beforeWord: 0,
    beforeStop: 0,
    ambiguousInside: 0,
    alwaysLonger: 0,
    bothMaximal: Number(isMaximal(repeats.source) && isMaximal(repeats.target)),
    countsDiffer: Math.abs(Math.log(repeats.source.count / repeats.target.count)),
    oneCharacter: Number(end - first === 1 && minedClause.source.tokens[first].key.length === 1),
    headsLinked: Number(minedClause.source.links[end - 1].includes(pair.target.to - 1)),
  };
  for (const name of ['source', 'target'] as const) {
    const { tokens, roles } = sideOf(minedClause, name);
    const { from, to } = sideOf(pair, name);
    const repeat = sideOf(repeats, name);
    const { unlinked, stray, missing } = agreement(minedClause, pair, name);
    features.unlinked += unlinked;
    features.stray += stray;
    features.missing += missing;
    features.start += roles[from - 1] === 'ordinal' ? 1 : Math.max(startScore(tokens, roles, from), -3) / 3;
    features.endsBadly += Number(roles[to - 1] !== 'word' || tokens[to - 1].pos === 'adjective');
    features.beforeWord += Number(roles[to] === 'word');
    features.beforeStop += Number(isOutsideTerms(roles[to]));
    for (let i = from; i < to; i++) features.ambiguousInside += Number(roles[i] === 'ambiguous');
    features.alwaysLonger += Number(repeat.count > 1 && !isMaximal(repeat));
  }
  return features;
}

/** The chance that two runs of words are whole terms that translate each other. */
export const phraseChance = (minedClause: CountedClause, pair: RangePair) =>
  sigmoid(weigh(PHRASE_WEIGHTS, phraseFeatures(minedClause, pair)));
