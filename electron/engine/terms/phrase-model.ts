import { agreement } from './agreement.ts';
import { isOutsideTerms, type Role, type TokenRange } from './grammar.ts';
import { sigmoid, weigh } from './logistic.ts';
import { startScore } from './part-names.ts';
import type { Passage, RangePair, Side } from './passage.ts';
import { isMaximal, type Repeat, type RepeatTable } from './repeats.ts';

/** A passage with the counts of its strings in the whole patent. */
export interface CountedPassage extends Passage {
  repeats: Record<keyof RangePair, RepeatTable>;
}

const ONCE: Repeat = { count: 1, before: null, after: null };

function countInside(roles: readonly Role[], { from, to }: TokenRange, role: Role): number {
  let count = 0;
  for (let i = from; i < to - 1; i++) if (roles[i] === role) count++;
  return count;
}

function characters({ tokens }: Side, { from, to }: TokenRange): number {
  let count = 0;
  // A word in Latin letters or katakana weighs as much as two Han characters.
  for (let i = from; i < to; i++) count += tokens[i].key < '一' ? 2 : tokens[i].key.length;
  return count;
}

function sideFeatures(passage: CountedPassage, pair: RangePair, name: keyof RangePair) {
  const { tokens, roles } = passage[name];
  const range = pair[name];
  const { words, unlinked, stray, missing, confirmed } = agreement(passage, pair, name);
  const repeat = passage.repeats[name](range) ?? ONCE;
  const [first, last, next] = [roles[range.from], roles[range.to - 1], roles[range.to]];
  const start = roles[range.from - 1] === 'ordinal' ? 3 : startScore(tokens, roles, range.from);
  const isLinked = (i: number) => passage[name].links[i].length > 0;
  return {
    words: Math.log(words),
    unlinked,
    firstUnlinked: Number(!isLinked(range.from)),
    lastUnlinked: Number(!isLinked(range.to - 1)),
    stray,
    missing,
    confirmed: confirmed / words,
    start: Math.max(start, -3) / 3,
    afterWord: Number(roles[range.from - 1] === 'word'),
    startsWithVerb: Number(first === 'verb' || first === 'relation'),
    endsInVerb: Number(last === 'verb' || last === 'relation'),
    endsInOther: Number(last === 'place' || last === 'ambiguous' || tokens[range.to - 1].pos === 'adjective'),
    beforeWord: Number(next === 'word'),
    beforeStop: Number(isOutsideTerms(next)),
    ambiguousInside: countInside(roles, range, 'ambiguous'),
    relationsInside: countInside(roles, range, 'relation'),
    maximal: Number(isMaximal(repeat)),
    alwaysLonger: Number(repeat.count > 1 && !isMaximal(repeat)),
    count: Math.log(repeat.count),
  };
}

export function phraseFeatures(passage: CountedPassage, pair: RangePair) {
  const [source, target] = [sideFeatures(passage, pair, 'source'), sideFeatures(passage, pair, 'target')];
  const length = characters(passage.source, pair.source);
  const both = {
    bias: 1,
    countsDiffer: Math.abs(source.count - target.count),
    bothMaximal: source.maximal * target.maximal,
    lengthsDiffer: Math.abs(Math.log((length + 1) / (1.8 * Math.exp(target.words) + 1))),
    oneCharacter: Number(length === 1),
    headsLinked: Number(passage.source.links[pair.source.to - 1].includes(pair.target.to - 1)),
  };
  return { source, target, both };
}

type PhraseWeights = ReturnType<typeof phraseFeatures>;

/** Fitted on abstracts with their reference signs taken out, against the names that the signs give. */
const WEIGHTS: PhraseWeights = {
  source: {
    words: 0,
    unlinked: -0.5,
    firstUnlinked: -0.6,
    lastUnlinked: -0.8,
    stray: -1.4,
    missing: 0,
    confirmed: 0.1,
    start: 1.3,
    afterWord: -0.4,
    startsWithVerb: 0.4,
    endsInVerb: -1.6,
    endsInOther: -1.4,
    beforeWord: -1.2,
    beforeStop: 0.8,
    ambiguousInside: -1.8,
    relationsInside: 0.1,
    maximal: 1,
    alwaysLonger: -1.2,
    count: -0.4,
  },
  target: {
    words: 0.6,
    unlinked: -0.3,
    firstUnlinked: -0.4,
    lastUnlinked: 0.8,
    stray: -1.6,
    missing: -2.4,
    confirmed: -0.1,
    start: 1.9,
    afterWord: -1.3,
    startsWithVerb: 0,
    endsInVerb: -0.7,
    endsInOther: -1.4,
    beforeWord: -2.9,
    beforeStop: 0.8,
    ambiguousInside: -2.1,
    relationsInside: -0.5,
    maximal: -0.1,
    alwaysLonger: -0.7,
    count: 0,
  },
  both: {
    bias: -4,
    countsDiffer: -2.9,
    bothMaximal: 1.5,
    lengthsDiffer: -0.2,
    oneCharacter: -1.8,
    headsLinked: 1.3,
  },
};

/** The chance that two runs of words are whole terms that translate each other. */
export function phraseChance(passage: CountedPassage, pair: RangePair): number {
  const { source, target, both } = phraseFeatures(passage, pair);
  return sigmoid(weigh(WEIGHTS.source, source) + weigh(WEIGHTS.target, target) + weigh(WEIGHTS.both, both));
}
