import type { Novelty } from '../../../shared/mining.ts';
import { remember } from '../remember.ts';
import { termsFrom } from '../text/spot-terms.ts';
import { phraseEnd } from '../words/phrases.ts';
import { numberOfStem, stem } from '../words/stem.ts';
import { isOutsideTerms, type TokenRange } from './grammar.ts';
import type { ClauseHalf, RangePair } from './clause-half.ts';

/** The translations of one source term, each a list of stems, by `numberOfStem`. */
export type Translations = readonly (readonly number[])[];

/** The pairs that are already known: the user's dictionaries and the bundled one. */
export interface KnownTranslations {
  translations(sourceKey: string): Translations | undefined;
  /** Spares the look-ups of what no key starts with. */
  startsKey?: (prefix: string) => boolean;
}

const stemOf = remember((word) => numberOfStem(stem(word)));
const HYPHEN = numberOfStem('-');

const stemsOf = (english: string) => english.toLowerCase().split(/[ -]+/).map(stemOf);

export function indexTranslations(
  translations: readonly string[],
  barred: readonly string[] = [],
): Translations {
  const left = new Set(barred.map((english) => stemsOf(english).join()));
  return translations.map(stemsOf).filter((stems) => left.size === 0 || !left.has(stems.join()));
}

/** A word in Latin letters translates itself. */
const asItself = (key: string) => (/^[a-z0-9]+$/.test(key) ? indexTranslations([key]) : undefined);

const LONGEST_ENTRY = 6;

export interface KnownPair extends RangePair {
  /** Two known pairs, whose source words the segmenter took for one (液晶显示). */
  isJoin: boolean;
}

/** Calls `found` with the end of each translation that stands at `from`. */
function endsOf(
  translations: Translations,
  words: readonly number[],
  from: number,
  found: (to: number) => void,
): void {
  for (const stems of translations) {
    const to = stems[0] === words[from] ? phraseEnd(words, from, stems, HYPHEN) : 0;
    if (to > 0) found(to);
  }
}

function knownHalves(lexicon: KnownTranslations, word: string): Translations[] {
  for (let cut = 2; cut <= word.length - 2; cut++) {
    const first = lexicon.translations(word.slice(0, cut));
    const second = first && lexicon.translations(word.slice(cut));
    if (second) return [first, second];
  }
  return [];
}

/** Every place in a clause where both sides of a known pair stand, in source order: one scan for all entries. */
export function findKnownPairs(
  lexicon: KnownTranslations,
  source: ClauseHalf,
  target: ClauseHalf,
): KnownPair[] {
  const words = target.tokens.map(({ key }) => stemOf(key));
  const found: KnownPair[] = [];
  function match(range: TokenRange, first: Translations, second?: Translations): void {
    let from = 0;
    const add = (to: number) =>
      found.push({ source: range, target: { from, to }, isJoin: second !== undefined });
    const goOn = second ? (middle: number) => endsOf(second, words, middle, add) : add;
    if (!first.some((stems) => words.includes(stems[0]))) return;
    for (; from < words.length; from++) endsOf(first, words, from, goOn);
  }
  const index = {
    startsKey: lexicon.startsKey ?? (() => true),
    find: (key: string) => lexicon.translations(key),
  };
  source.tokens.forEach(({ key }, from) => {
    let limit = from;
    while (limit < from + LONGEST_ENTRY && !isOutsideTerms(source.roles[limit])) limit++;
    const terms = termsFrom(source.tokens, from, index, limit);
    if (limit > from && terms.at(0)?.to !== from + 1) {
      const itself = asItself(key);
      const halves = itself ? [itself] : knownHalves(lexicon, key);
      if (halves.length > 0) match({ from, to: from + 1 }, halves[0], halves[1]);
    }
    for (const { to, term } of terms) match({ from, to }, term);
  });
  return found;
}

/** Whether a pair is in the lexicon, or its parts translate each other, in any order, with nothing left over. */
export function noveltyOf(lexicon: KnownTranslations, sourceKey: string, targetKey: string): Novelty {
  const words = stemsOf(targetKey);
  const whole = lexicon.translations(sourceKey);
  if (whole?.some((stems) => phraseEnd(words, 0, stems, HYPHEN) === words.length)) return 'known';
  if (words.length > 16) return 'new';
  const all = (1 << words.length) - 1;
  const failed = new Set<number>();

  function composes(start: number, used: number): boolean {
    if (start === sourceKey.length) return used === all;
    const state = start * (all + 1) + used;
    if (failed.has(state)) return false;
    for (let end = sourceKey.length; end > start; end--) {
      const word = sourceKey.slice(start, end);
      const translations = lexicon.translations(word) ?? asItself(word);
      for (let j = 0; translations && j < words.length; j++) {
        for (const stems of translations) {
          if (stems[0] !== words[j]) continue;
          const bits = ((1 << stems.length) - 1) << j;
          if (!(used & bits) && phraseEnd(words, j, stems, HYPHEN) && composes(end, used | bits)) return true;
        }
      }
    }
    failed.add(state);
    return false;
  }
  return composes(0, 0) ? 'composed' : 'new';
}
