import type { TermOption, TermOrigin } from '../../../shared/terms.ts';
import { english } from '../text/english.ts';
import type { SourceLanguage } from '../text/language.ts';
import type { PhraseModel, Place, Rendering } from './phrase-model.ts';

/** What terms are composed from. */
export interface Sources {
  language: SourceLanguage;
  model: PhraseModel;
  /** By folded key: its translations, best first, and the English keys that it must never get. */
  lookUp(key: string): { options: readonly TermOption[]; barred: ReadonlySet<string> };
  /** By folded key: its translations inside the lexicon's compounds. */
  asPart(key: string): readonly { target: string; count: number }[];
}

export interface PartOption {
  /** Empty where the part is best left out. */
  english: string;
  probability: number;
  /** Whether the user chose it. */
  firm: boolean;
  /** Whether only a dictionary or another language speaks for it, which is too little to cut a word by. */
  isGuess?: boolean;
}

const FIRM: readonly TermOrigin[] = ['document', 'approved', 'glossary'];
export const isFirm = ({ origin }: TermOption) => FIRM.includes(origin);

export const PART_WEIGHTS = {
  otherPlace: 0.25,
  outsideTerms: 0.1,
  untranslated: 0.05,
  borrowed: 0.3,
  pair: 0.7,
  compound: 0.7,
  gloss: 0.15,
  /** The weight of all that has not been seen. */
  doubt: 0.6,
  flatten: 0.85,
};
const MOST_OPTIONS = 6;
const MOST_RENDERINGS = 30;
const LONGEST_WORD = 8;

const INSIDE_TERMS = /^(?:through|on|in|no|over|under)$/;
const isTermLike = (words: string) =>
  /^\p{L}[\p{L}\d '/-]*$/u.test(words) &&
  words.split(' ').every((word, i, all) => {
    const inner = i > 0 && i < all.length - 1;
    return (
      !english.isStopWord(word) ||
      (inner ? word === 'and' || word === 'of' : i === 0 && INSIDE_TERMS.test(word))
    );
  });

const inSingular = (words: string) => words.replace(/[a-z]{3,}$/, english.singular);

/** The forms of a verb that describe a noun and that the memory has: "guiding" for "guide". */
const participles = (model: PhraseModel, verb: string) =>
  [`${verb.replace(/e$/, '')}ing`, `${verb}${verb.at(-1)}ing`].filter((form) => model.frequency(form) > 0);

function weighRendering({ english, places }: Rendering, place: Place): number {
  if (!english) return places.free * PART_WEIGHTS.untranslated;
  const other = places.head + places.modifier - places[place];
  return places[place] + other * PART_WEIGHTS.otherPlace + places.free * PART_WEIGHTS.outsideTerms;
}

/** Whether the English starts or ends with a barred translation of the start or end of `key`. */
function holdsBarredPart(sources: Sources, key: string, words: string): boolean {
  const anyBarred = (part: string, test: 'startsWith' | 'endsWith') =>
    [...sources.lookUp(part).barred].some(
      (barred) => english.key(words) !== barred && ` ${english.key(words)} `[test](` ${barred} `),
    );
  for (let cut = 1; cut < key.length; cut++) {
    if (anyBarred(key.slice(0, cut), 'startsWith') || anyBarred(key.slice(cut), 'endsWith')) return true;
  }
  return false;
}

/** The English for one part of a term, likeliest first. */
export function partOptions(sources: Sources, key: string, place: 'modifier' | 'head'): PartOption[] {
  const { language, model } = sources;
  const { options, barred } = sources.lookUp(key);
  const weights = new Map<string, number>();
  const add = (words: string, weight: number) => weights.set(words, (weights.get(words) ?? 0) + weight);
  function addRenderings(renderings: readonly Rendering[], share: number): void {
    for (const rendering of renderings.slice(0, MOST_RENDERINGS)) {
      if (rendering.english ? isTermLike(rendering.english) : key.length === 1)
        add(inSingular(rendering.english), share * weighRendering(rendering, place) ** PART_WEIGHTS.flatten);
    }
  }

  addRenderings(model.renderings(language.code, key), 1);
  if (key.length <= LONGEST_WORD)
    for (const { target, count } of sources.asPart(key))
      add(inSingular(target), PART_WEIGHTS.compound * count ** PART_WEIGHTS.flatten);
  options
    .filter(({ origin }) => origin === 'learned')
    .forEach(({ target, frequency }, rank) =>
      add(inSingular(target), (PART_WEIGHTS.pair * Math.sqrt(frequency + 1)) / (rank + 1)),
    );
  const attested = new Set(weights.keys());
  const { borrowsFrom } = language.drafting;
  if (borrowsFrom && attested.size === 0)
    addRenderings(model.renderings(borrowsFrom, language.chineseKey(key)), PART_WEIGHTS.borrowed);
  options
    .filter(({ origin, target }) => origin === 'dictionary' && isTermLike(target))
    .forEach(({ target }, rank) => {
      // Of a word's glosses, those that patents use are likelier.
      const familiar = model.frequency(target.split(' ').at(-1)!) > 0 ? 1 : 0.5;
      const weight = (PART_WEIGHTS.gloss * familiar) / (1 + rank / 2);
      add(target, weight);
      if (place === 'modifier') for (const form of participles(model, target)) add(form, weight);
    });

  const allowed = [...weights]
    .sort((a, b) => b[1] - a[1])
    .filter(([words]) => barred.size === 0 || !barred.has(english.key(words)));
  const total = allowed.reduce((sum, [, weight]) => sum + weight, PART_WEIGHTS.doubt);
  const firm = options.filter(isFirm).slice(0, MOST_OPTIONS);
  return [
    ...firm.map(({ target }, rank) => ({ english: target, probability: 0.1 ** rank, firm: true })),
    ...allowed
      .slice(0, MOST_OPTIONS)
      .filter(([words]) => !holdsBarredPart(sources, key, words))
      .map(([words, weight]) => ({
        english: words,
        probability: (weight / total) * (firm.length > 0 ? 0.05 : 1),
        firm: false,
        isGuess: !attested.has(words),
      })),
  ];
}
