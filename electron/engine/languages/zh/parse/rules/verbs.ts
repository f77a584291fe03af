// What the rules do to verb phrases.
import { type Noun, type Phrase, sequence, withArticle, type Words, words } from '../../../common/tree.ts';
import { precedesVerb } from '../../../en/set-phrases.ts';
import {
  changed,
  firstOf,
  only,
  type Predicate,
  type Reading,
  reworded,
  verbal,
  wordsOf,
} from '../base/reading.ts';
import { EFFECTS, GRAMMAR_VERBS, INTRODUCING, PROPERTY } from '../base/word-classes.ts';

export const isCopula = ({ head }: Predicate) => /^be\b/.test(head.text);
export const needsObject = ({ holds, key }: Predicate) =>
  holds || INTRODUCING.test(key) || (GRAMMAR_VERBS.has(key) && !GRAMMAR_VERBS.get(key)![1].intransitive);
export const complement = (verbs: Reading, phrase: Phrase) =>
  changed(verbs, ({ complements }) => ({ complements: [...complements, phrase] }));
/** A clause goes last, so that no phrase seems to be part of it. */
export const adjunct = (verbs: Reading, phrase: Phrase, isClause = false) =>
  changed(verbs, ({ adjuncts, attributive }) => ({
    adjuncts: isClause ? [...adjuncts, phrase] : [phrase, ...adjuncts],
    attributive: attributive && sequence(attributive, phrase),
  }));

export function withObject(verbs: Reading, object: Reading): Reading {
  const { key, holds } = firstOf(verbs);
  // 具有其的装置
  if (object.key === '其' && key === '具有')
    return changed(verbs, () => ({
      object: sequence('the', { ...((object.phrase as Noun).head as Words), text: 'same' }),
    }));
  const isNew = holds || (INTRODUCING.test(key) && !object.owned);
  return changed(verbs, ({ head }) => ({
    head: key === '实现' && /(?:方法|步骤)$/.test(object.key) ? { ...head, text: 'implement' } : head,
    object: withArticle(
      object.phrase,
      isNew ? 'a' : EFFECTS.test(key) && PROPERTY.test(object.key) ? 'the' : undefined,
    ),
  }));
}

export const takesObject = (verbs: Reading) =>
  firstOf(verbs).frame.transitive || firstOf(verbs).holds ? 0 : 2.5;

/** The preposition of a place, where 在 or 于 leads to it. */
export function atPlace({ frame }: Pick<Predicate, 'frame'>, place: Reading): Phrase {
  if (place.isAdverb) return place.phrase;
  const own = place.preposition;
  const isMarked = own?.from !== undefined;
  const isJoint = frame.at !== undefined && /^(?:to|with|against|into|through|from|around)$/.test(frame.at);
  if (
    isJoint &&
    (!isMarked || own.text === 'on' || (own.text === 'in' && /^(?:into|through)$/.test(frame.at!)))
  )
    return sequence(isMarked ? { ...own, text: frame.at! } : frame.at, place.phrase);
  return sequence(own ?? frame.at ?? 'in', place.phrase);
}

export function toPlace({ frame }: Predicate, goal: Reading, place: Reading): Phrase {
  const own = place.preposition?.from ? place.preposition : undefined;
  const stated = wordsOf(goal).text;
  const isPlain = !own || /^(?:in|on|at|inside)$/.test(own.text);
  const byVerb = /^(?:into|onto|in|on)$/.test(frame.at ?? '') ? frame.at! : 'to';
  const text = stated !== 'to' ? stated : /^in/.test(own?.text ?? '') && byVerb !== 'in' ? 'into' : byVerb;
  return sequence(reworded(goal, text), own && (isPlain ? { ...own, text: '' } : own), place.phrase);
}

export function adverb(verbs: Reading, word: Words): Reading {
  if (firstOf(verbs).adverbs.some((other) => other.kind === 'words' && other.text === word.text))
    word = { ...word, text: '' };
  if (word.text && !precedesVerb(word.text)) return complement(verbs, word);
  return changed(verbs, ({ adverbs, attributive, alone }) => ({
    adverbs: [word, ...adverbs],
    attributive: attributive && sequence(word, attributive),
    alone: alone && sequence(word, alone),
  }));
}

export const canPair = (a: Reading, b: Reading) =>
  [a, b].every((verb) => !isCopula(firstOf(verb)) && !INTRODUCING.test(verb.key)) && !firstOf(a).frame.obj;

export const weighPair = (a: Reading, b: Reading) =>
  only(
    a.key.length === 2 &&
      (b.key.length === 2 || b.key === '设') &&
      canPair(a, b) &&
      !EFFECTS.test(a.key) &&
      !/^(?:产生|形成|得到|建立|完成|发生|提供|执行)$/.test(a.key) &&
      !/^(?:处理|操作)$/.test(b.key),
  );

/** Two verbs that share all that they govern. */
export function bothVerbs(a: Reading, joiner: string, b: Reading): Reading {
  const [first, second] = [firstOf(a).head, firstOf(b).head];
  const head = words(`${first.text} ${joiner} ${second.text}`, {
    start: first.from!.start,
    end: second.from!.end,
  });
  // With a key of its own, no rule rewords the pair as it would one of them.
  return verbal({
    ...firstOf(b),
    key: a.key + b.key,
    head: { ...head, guessed: first.guessed || second.guessed },
  });
}
