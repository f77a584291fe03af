import type { TermHit } from '../../../../shared/terms.ts';
import { overlaps } from '../../../../shared/text.ts';
import { toPlural } from '../../matching/rewrite.ts';
import { indefiniteArticle } from '../../../../shared/articles.ts';
import { stem } from '../../words/stem.ts';
import { isFirm, type Sources } from '../part-options.ts';
import type { Rendering } from '../phrase-model.ts';
import { splitPieces, wordsOf } from '../pieces.ts';
import { readUnits, type Unit } from './units.ts';

/** English that may be written for the units `from` to `to`. */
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
  units: Unit[];
  phrases: Phrase[];
  /** For an English stem, how well it translates each unit that it may translate. */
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

function unitPhrases(sources: Sources, units: readonly Unit[], from: number): Phrase[] {
  const { language, model } = sources;
  const { key, kind, copies } = units[from];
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
  for (let to = from; to < Math.min(units.length, from + LONGEST_PHRASE) && !units[to].copies.length; to++)
    phrases.push(...memoryPhrases(model.renderings(language.code, (joined += units[to].key)), from, to + 1));
  const seen = model.renderings(language.code, key).reduce((sum, { count }) => sum + count, 0);
  if (kind !== 'word' || seen >= GLOSSES_BELOW) return phrases;
  const glosses = sources.lookUp(key).options.slice(0, 6);
  return [
    ...phrases,
    ...glosses.map(({ target }, rank) => single('gloss', wordsOf(target), 0.8 / (2 + rank + seen))),
  ].filter(({ words }) => words.length > 0);
}

function termPhrases({ language }: Sources, units: readonly Unit[], term: TermHit): Phrase[] {
  const from = units.findIndex((unit) => overlaps(unit, term));
  const to = units.findLastIndex((unit) => overlaps(unit, term)) + 1;
  if (from < 0) return [];
  const determiner = [3, 2, 1]
    .map((length) => units.slice(Math.max(0, from - length), from).map(({ key }) => key))
    .map((keys) => language.matching.determiners.get(keys.join('')))
    .find(Boolean);
  const pluralShare = determiner?.plural ? 0.8 : 0.12;
  const sign = units[to]?.kind === 'sign' ? units[to].copies.slice(0, 1) : [];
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

/** A word of a longer phrase belongs to the units that it translates alone, or else to all of them. */
function findOrigins(units: readonly Unit[], phrases: readonly Phrase[]): Plan['origins'] {
  const origins: Plan['origins'] = new Map();
  for (const { from, to, words, probability } of phrases.toSorted(
    (a, b) => a.to - a.from - (b.to - b.from),
  )) {
    for (const word of words) {
      const root = stem(word);
      const known = origins.get(root) ?? new Map<number, number>();
      if (units[to]?.copies[0] === word && units[to].kind === 'sign') continue;
      const range = Array.from({ length: to - from }, (_, i) => from + i);
      const owners = range.filter((unit) => known.has(unit));
      for (const unit of owners.length > 0 ? owners : range)
        known.set(unit, Math.min(1, (known.get(unit) ?? 0) + probability / (owners.length || range.length)));
      origins.set(root, known);
    }
  }
  return origins;
}

export function planSource(sources: Sources, source: string, terms: readonly TermHit[]): Plan {
  const units = readUnits(sources.language, source);
  // What the memory says of a term's words must not compete with the English that the user chose for it.
  const chosen = terms.filter(({ options }) => options.length > 0 && isFirm(options[0]));
  const phrases = [
    ...units.flatMap((unit, from) =>
      unitPhrases(sources, units, from).map((phrase) =>
        chosen.some((term) => overlaps(term, unit))
          ? { ...phrase, probability: phrase.probability / 50 }
          : phrase,
      ),
    ),
    ...terms.flatMap((term) => termPhrases(sources, units, term)),
  ];
  const spellings = new Map(
    chosen.flatMap(({ options: [{ target }] }) =>
      splitPieces(target).map(({ word, start, end }) => [word, target.slice(start, end)] as const),
    ),
  );
  return { units, phrases, origins: findOrigins(units, phrases), spellings };
}
