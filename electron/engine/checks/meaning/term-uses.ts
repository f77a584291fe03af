// Pairs the terms of a source with the names of its English, mention by mention.
import { textAt } from '../../../../shared/text.ts';
import { BACK_REFERENCES, NAME_OPENERS } from '../../languages/en/determiners.ts';
import { englishWord } from '../../words/stem.ts';
import { indexAfter, type LinkedWords, partnersOf, type Side, spanOver, type Word } from './linked-words.ts';
import { findMarks, nearness } from './marks.ts';
import { englishNames, type Phrase, sourceTerms } from './phrases.ts';
import { GOOD_GROUNDS } from './standings.ts';
import type { TermUse } from './term-use.ts';
import { withVariants } from './variants.ts';

interface Offer {
  term: Phrase;
  name: Phrase;
  /** How much of the two translates each other, from 0 to 1. */
  tied: number;
  placed: number;
  score: number;
}

const WORTH = { tied: 0.85, linked: 0.15, sign: 0.7 };
const LEAST_SCORE = 0.25;
/** Of the mentions of a name, only so many around a term's place are compared with it. */
const MOST_RIVALS = 12;
const NEAR_NEIGHBOUR = 0.35;

const isTiedTo = (others: readonly Word[]) => (word: Word) =>
  others.some((other) => (word.ties.get(other)?.strength ?? 0) >= GOOD_GROUNDS);
const named = (words: readonly Word[]) => words.filter(({ pos }) => pos !== 'punctuation');
const shareOf = (words: readonly Word[], test: (word: Word) => boolean) =>
  named(words).filter(test).length / (named(words).length || 1);
const groundedPartners = (word: Word) =>
  partnersOf(word).flatMap(([other, { strength }]) => (strength > 0 && other.isContent ? other : []));

/** The words of a phrase, less those at its ends that translate something outside its partner. */
function trimmed({ words }: Phrase, partner: Phrase): Word[] {
  // Where no word is tied to the partner, the links have all gone to other mentions of the same words.
  if (!words.some(isTiedTo(partner.words))) return words;
  const belongs = (word: Word) =>
    word.key !== '-' &&
    (word.isContent || word.pos !== 'function') &&
    (word.pos === 'affix' ||
      partner.words.some((other) => word.ties.get(other)?.strength) ||
      groundedPartners(word).length === 0 ||
      (word === words.at(-1) && word.pos === 'noun'));
  return words.slice(Math.max(0, words.findIndex(belongs)), words.findLastIndex(belongs) + 1);
}

function offersOf(terms: readonly Phrase[], names: readonly Phrase[], nameOf: Map<Word, Phrase>): Offer[] {
  const beside = new Map<Word, Phrase[]>();
  for (const name of names)
    for (const { word, pull } of name.mark.around)
      if (pull >= NEAR_NEIGHBOUR) beside.set(word, [...(beside.get(word) ?? []), name]);
  const bySign = Map.groupBy(names, ({ sign }) => sign);
  return terms.flatMap((term) => {
    const apart = ({ mark }: Phrase) => Math.abs(mark.place - term.mark.place);
    const nearest = (some: Iterable<Phrase>) =>
      [...some].sort((a, b) => apart(a) - apart(b)).slice(0, MOST_RIVALS);
    const linked = new Set(term.words.flatMap(partnersOf).flatMap(([word]) => nameOf.get(word) ?? []));
    const alike = new Set<Phrase>();
    for (const { ties } of term.words)
      for (const [word, { strength }] of ties)
        if (strength >= GOOD_GROUNDS && nameOf.has(word)) alike.add(nameOf.get(word)!);
    // A name that was changed has no ties left, but the words around it have.
    const inPlace = term.mark.around
      .filter(({ pull }) => pull >= NEAR_NEIGHBOUR)
      .flatMap(({ word }) => groundedPartners(word))
      .flatMap((word) => beside.get(word) ?? []);
    const signed = nearest((term.sign && bySign.get(term.sign)) || []);
    return [...new Set([...linked, ...nearest(alike), ...inPlace, ...signed])]
      .filter(({ sign }) => !sign || !term.sign || sign === term.sign)
      .map((name) => {
        const tied =
          (shareOf(term.words, isTiedTo(name.words)) + shareOf(name.words, isTiedTo(term.words))) / 2;
        const placed = nearness(term.mark, name.mark, 'around');
        const sign = term.sign === name.sign ? Number(term.sign !== undefined) : -0.2;
        const score =
          placed + WORTH.tied * tied + WORTH.linked * Number(linked.has(name)) + WORTH.sign * sign;
        return { term, name, tied, placed, score };
      });
  });
}

/** Every run of the words that holds all those which the name translates. */
function readingsOf(words: readonly Word[], name: readonly Word[]): Word[][] {
  const [first, last] = [words.findIndex(isTiedTo(name)), words.findLastIndex(isTiedTo(name))];
  return words
    .flatMap((_, from) =>
      first >= 0 && from > first
        ? []
        : words.slice(Math.max(from, last)).map((_, i) => words.slice(from, Math.max(from, last) + i + 1)),
    )
    .sort((a, b) => b.length - a.length);
}

/** The words of a term, with one before it that the grammar has left out: the 上 of "upper clip". */
function widened(source: Side, term: Word[], name: readonly Word[]): Word[] {
  const before = source.words[indexAfter(source.words, term[0].start) - 1];
  const isOwn =
    before?.end === term[0].start &&
    before.key.length === 1 &&
    isTiedTo([name[0]])(before) &&
    !isTiedTo(term)(name[0]);
  return isOwn ? [before, ...term] : term;
}

/** The best offers first. Terms may overlap, so each takes the words that its name translates. */
function choose(offers: Offer[]) {
  const taken = new Set<Phrase | Word>();
  const isFree = (phrase: Phrase) => !taken.has(phrase) && !phrase.words.every((word) => taken.has(word));
  const chosen = offers
    .sort((a, b) => b.score - a.score)
    .filter(({ term, name, score }) => {
      if (score < LEAST_SCORE || taken.has(term) || taken.has(name)) return false;
      const tied = term.words.filter(isTiedTo(name.words));
      const core = term.key || term.sign || tied.length === 0 ? term.words : tied;
      if (core.some((word) => taken.has(word))) return false;
      for (const each of [term, name, ...core]) taken.add(each);
      return true;
    });
  return { chosen, isFree };
}

const singularsOf = (words: readonly Word[]) => named(words).map(({ key }) => englishWord(key).singular);

const nameAt = ({ text }: Side, words: readonly Word[], { opener = '' }: Phrase) => ({
  target: spanOver(words),
  name: textAt(text, spanOver(words)),
  words: singularsOf(words),
  hasArticle: NAME_OPENERS.has(opener),
  isDefinite: BACK_REFERENCES.has(opener),
});

/** `settled` holds the words of both texts that are translated within a chosen pair. */
function useOf(
  { language, source, target }: LinkedWords,
  offer: Offer,
  rival: number,
  settled: ReadonlySet<Word>,
): TermUse | undefined {
  const { term, name, placed } = offer;
  const [ownWords, nameWords] = [term.key ? term.words : trimmed(term, name), trimmed(name, term)];
  if (ownWords.length === 0 || nameWords.length === 0) return;
  const termWords = widened(source, ownWords, nameWords);
  const foundAs = termWords === ownWords && term.key;
  const readings = foundAs
    ? [{ key: foundAs, text: textAt(source.text, term.mark) }]
    : readingsOf(termWords, nameWords)
        .map((run) => ({ key: run.map(({ key }) => key).join(''), text: textAt(source.text, spanOver(run)) }))
        .filter(({ key }) => key.length > 1);
  if (readings.length === 0) return;
  /** The share of the words that their partner does not translate, and one of `others` could. */
  const spare = (own: readonly Word[], partner: readonly Word[], others: (word: Word) => Word[]) =>
    shareOf(own, (word) => !isTiedTo(partner)(word) && others(word).some((other) => !settled.has(other)));
  const tiedAmong = (some: Iterable<Word>, word: Word) =>
    [...some].filter((other) => isTiedTo([other])(word));
  const linked = (word: Word) => tiedAmong(groundedPartners(word), word);
  const beside =
    ({ mark }: Phrase) =>
    (word: Word) =>
      tiedAmong([...mark.before, ...mark.after], word);
  return {
    ...nameAt(target, nameWords, name),
    source: foundAs ? { start: term.mark.start, end: term.mark.end } : spanOver(termWords),
    readings,
    untied: singularsOf(nameWords.filter((word) => !isTiedTo(termWords)(word))),
    isPart: term.sign !== undefined || language.determiners.backReferences.has(term.opener ?? ''),
    sign: term.sign === name.sign ? term.sign : undefined,
    covered: shareOf(termWords, isTiedTo(nameWords)),
    strayed: spare(termWords, nameWords, linked),
    borrowed: spare(nameWords, termWords, linked),
    termBeside: spare(termWords, nameWords, beside(name)),
    nameBeside: spare(nameWords, termWords, beside(term)),
    termElsewhere: spare(termWords, nameWords, (word) => tiedAmong(word.ties.keys(), word)),
    placed,
    rival,
    lang: language.code,
  };
}

export function findTermUses(words: LinkedWords): TermUse[] {
  const names = englishNames(words);
  const nameOf = new Map(names.flatMap((name) => name.words.map((word) => [word, name])));
  const offers = offersOf(sourceTerms(words, nameOf), names, nameOf);
  const { chosen, isFree } = choose(offers);
  const rivals = new Map<Phrase, number>();
  const rivalOf = (phrase: Phrase) => rivals.get(phrase) ?? 0;
  for (const { term, name, tied } of offers) {
    if (isFree(name)) rivals.set(term, Math.max(rivalOf(term), tied));
    if (isFree(term)) rivals.set(name, Math.max(rivalOf(name), tied));
  }
  const settled = new Set(
    chosen.flatMap(({ term, name }) => [
      ...term.words.filter(isTiedTo(name.words)),
      ...name.words.filter(isTiedTo(term.words)),
    ]),
  );
  const { opposites, negations } = words.language.meaning;
  const prefixes = new Map(
    [opposites, negations]
      .flatMap((cues) => findMarks(words.source, cues))
      .filter(({ start, end }) => end - start === 1)
      .map(({ start, end }) => [end, words.source.text[start]]),
  );
  const offerOf = new Map(chosen.map((offer) => [offer.name, offer]));
  return withVariants(
    names.map((name) => {
      const offer = offerOf.get(name);
      const rival = offer ? Math.max(0, rivalOf(offer.term) - offer.tied, rivalOf(name) - offer.tied) : 0;
      const use = offer && useOf(words, offer, rival, settled);
      return {
        ...nameAt(words.target, name.words, name),
        unlinked: singularsOf(name.words.filter((word) => groundedPartners(word).length === 0)),
        use: use && { ...use, prefix: prefixes.get(use.source.start) },
      };
    }),
  );
}
