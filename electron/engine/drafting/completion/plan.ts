import type { TermHit } from '../../../../shared/terms.ts';
import { overlaps } from '../../../../shared/text.ts';
import { verbForms } from '../../languages/en/inflect.ts';
import { toPlural } from '../../languages/en/number.ts';
import { indefiniteArticle } from '../../../../shared/articles.ts';
import { stem } from '../../words/stem.ts';
import { isFirm, type Sources } from '../constituent-options.ts';
import type { Rendering } from '../phrase-model.ts';
import { splitPieces, wordsOf } from '../pieces.ts';
import { readSourceItems, type SourceItem } from './source-items.ts';

/** English that may be written for the items `from` to `to`. */
export interface Phrase {
  from: number;
  to: number;
  words: string[];
  kind: 'memory' | 'term' | 'copy' | 'gloss';
  probability: number;
  /** Whether the user chose this English for the term. */
  isChosen?: boolean;
  /** The chance of each word that may stand before it. */
  before: ReadonlyMap<string, number>;
}

/** All that a source segment suggests, worked out once for all that is typed. */
export interface Plan {
  items: SourceItem[];
  phrases: Phrase[];
  /** For an English stem, how well it translates each item that it may translate. */
  origins: Map<string, Map<number, number>>;
  /** The words that terms write with a capital. */
  spellings: Map<string, string>;
}

const LONGEST_PHRASE = 3;
const MOST_RENDERINGS = 12;
const LEAST_PROBABILITY = 0.008;
const LEAST_BEFORE = 0.02;
const GLOSSES_BELOW = 10;
const NOTHING = new Map<string, number>();

function memoryPhrases(renderings: readonly Rendering[], from: number, to: number): Phrase[] {
  const total = renderings.reduce((sum, { count }) => sum + count, to - from);
  return renderings
    .slice(0, MOST_RENDERINGS)
    .filter(({ english, count }) => english && !english.includes('#') && count / total >= LEAST_PROBABILITY)
    .map(({ english, count, before }) => ({
      from,
      to,
      words: english.split(' '),
      kind: 'memory',
      probability: count / total,
      before: new Map(
        Array.from(before, ([word, seen]) => [word, seen / (count + 1)] as const).filter(
          ([, chance]) => chance >= LEAST_BEFORE,
        ),
      ),
    }));
}

/** The starter vocabulary's English for a word, in each form that a sentence may give it. */
function starterForms({ vocabulary }: Sources, key: string): [form: string, share: number][] {
  const senses = vocabulary.senses(key).slice(0, 3);
  const total = senses.reduce((sum, { weight }) => sum + weight, 0);
  return senses.flatMap(({ pos, english, noun, modifier, weight }) =>
    [english, noun, modifier].flatMap((list) =>
      list.slice(0, 3).flatMap((words, rank) => {
        const isVerb = pos === 'verb' && list === english;
        const forms = isVerb ? [...verbForms(words)] : pos === 'noun' ? [words, toPlural(words)] : [words];
        return forms.map((form): [string, number] => [
          form,
          (0.2 * weight) / total / (1 + rank) / Math.sqrt(forms.length),
        ]);
      }),
    ),
  );
}

function unitPhrases(sources: Sources, items: readonly SourceItem[], from: number): Phrase[] {
  const { language, memory: model } = sources;
  const { key, kind, copies } = items[from];
  const single = (kind: Phrase['kind'], words: string[], probability: number): Phrase => ({
    from,
    to: from + 1,
    words,
    kind,
    probability,
    before: NOTHING,
  });
  if (copies.length > 0) return copies.map((copy, rank) => single('copy', [copy], rank === 0 ? 0.9 : 0.15));

  const phrases: Phrase[] = [];
  let joined = '';
  for (let to = from; to < Math.min(items.length, from + LONGEST_PHRASE) && !items[to].copies.length; to++)
    phrases.push(...memoryPhrases(model.renderings(language.code, (joined += items[to].key)), from, to + 1));
  const seen = model.renderings(language.code, key).reduce((sum, { count }) => sum + count, 0);
  for (let to = from, word = ''; to < Math.min(items.length, from + LONGEST_PHRASE); to++) {
    word += items[to].key;
    for (const [form, share] of starterForms(sources, word))
      phrases.push({ ...single('gloss', wordsOf(form), share / (1 + seen / 2)), to: to + 1 });
  }
  if (kind !== 'word' || seen >= GLOSSES_BELOW) return phrases;
  const glosses = sources.lookUp(key).options.slice(0, 6);
  return [
    ...phrases,
    ...glosses.map(({ target }, rank) => single('gloss', wordsOf(target), 0.8 / (2 + rank + seen))),
  ].filter(({ words }) => words.length > 0);
}

function termPhrases({ language }: Sources, items: readonly SourceItem[], term: TermHit): Phrase[] {
  const from = items.findIndex((item) => overlaps(item, term));
  const to = items.findLastIndex((item) => overlaps(item, term)) + 1;
  if (from < 0) return [];
  const determiner = [3, 2, 1]
    .map((length) => items.slice(Math.max(0, from - length), from).map(({ key }) => key))
    .map((keys) => language.determiners.english.get(keys.join('')))
    .find(Boolean);
  const pluralShare = determiner?.plural ? 0.8 : 0.12;
  const sign = items[to]?.kind === 'sign' ? items[to].copies.slice(0, 1) : [];
  const isChosen = term.options.length > 0 && isFirm(term.options[0]);
  return term.options.slice(0, 4).flatMap(({ target }, rank) => {
    const probability = isChosen ? 0.02 ** rank : 0.55 / 2.5 ** rank;
    const article = indefiniteArticle(target);
    const announced = determiner?.english.split(' ').at(-1);
    const before = new Map<string, number>(
      announced
        ? [[announced === 'a' ? article : announced, 0.85]]
        : [
            ['the', 0.4],
            [article, 0.35],
          ],
    );
    const form = (english: string, share: number): Phrase => ({
      from,
      to,
      words: [...wordsOf(english), ...sign],
      kind: 'term',
      isChosen: isChosen && rank === 0,
      probability: probability * share,
      before,
    });
    return [form(target, 1 - pluralShare), form(toPlural(target), pluralShare)];
  });
}

/** A word of a longer phrase belongs to the items that it translates alone, or else to all of them. */
function findOrigins(items: readonly SourceItem[], phrases: readonly Phrase[]): Plan['origins'] {
  const origins: Plan['origins'] = new Map();
  for (const { from, to, words, probability } of phrases.toSorted(
    (a, b) => a.to - a.from - (b.to - b.from),
  )) {
    for (const word of words) {
      const root = stem(word);
      const known = origins.get(root) ?? new Map<number, number>();
      if (items[to]?.copies[0] === word && items[to].kind === 'sign') continue;
      const range = Array.from({ length: to - from }, (_, i) => from + i);
      const owners = range.filter((item) => known.has(item));
      for (const item of owners.length > 0 ? owners : range)
        known.set(item, Math.min(1, (known.get(item) ?? 0) + probability / (owners.length || range.length)));
      origins.set(root, known);
    }
  }
  return origins;
}

export function planSource(sources: Sources, source: string, terms: readonly TermHit[]): Plan {
  const items = readSourceItems(sources.language, source);
  // What the memory says of a term's words must not compete with the English that the user chose for it.
  const chosen = terms.filter(({ options }) => options.length > 0 && isFirm(options[0]));
  const phrases = [
    ...items.flatMap((item, from) =>
      unitPhrases(sources, items, from).map((phrase) =>
        chosen.some((term) => overlaps(term, item))
          ? { ...phrase, probability: phrase.probability / 50 }
          : phrase,
      ),
    ),
    ...terms.flatMap((term) => termPhrases(sources, items, term)),
  ];
  const spellings = new Map(
    chosen.flatMap(({ options: [{ target }] }) =>
      splitPieces(target).map(({ word, start, end }) => [word, target.slice(start, end)] as const),
    ),
  );
  return { items, phrases, origins: findOrigins(items, phrases), spellings };
}
