import type { Novelty } from '../../../shared/mining.ts';
import { stem } from '../words/stem.ts';
import { isOutsideTerms } from './grammar.ts';
import type { RangePair, Side } from './passage.ts';

/** The translations of one source term as lists of stems, by their first stem. */
export type Translations = ReadonlyMap<string, readonly (readonly string[])[]>;

/** The pairs that are already known: the user's dictionaries and the bundled one. */
export interface Lexicon {
  translations(sourceKey: string): Translations | undefined;
}

const stemsOf = (englishKey: string) => englishKey.split(' ').map(stem);

export function indexTranslations(englishKeys: Iterable<string>): Translations {
  return Map.groupBy(Array.from(englishKeys, stemsOf), (stems) => stems[0]);
}

const LONGEST_ENTRY = 6;

/** Where `stems` ends when it is read from `from`, past hyphens; 0 when the words differ. */
function matchEnd(words: readonly string[], from: number, stems: readonly string[]): number {
  let at = from;
  for (const wanted of stems) {
    if (words[at] === '-') at++;
    if (words[at++] !== wanted) return 0;
  }
  return at;
}

/** Every place in a passage where both sides of a known pair stand, in source order: one scan for all entries. */
export function findKnownPairs(lexicon: Lexicon, source: Side, target: Side): RangePair[] {
  const words = target.tokens.map(({ key }) => stem(key));
  const found: RangePair[] = [];
  for (let from = 0; from < source.tokens.length; from++) {
    let key = '';
    for (let to = from + 1; to <= from + LONGEST_ENTRY && !isOutsideTerms(source.roles[to - 1]); to++) {
      key += source.tokens[to - 1].key;
      const translations = lexicon.translations(key);
      const isLatin = to === from + 1 && key < '\x7f' && key !== '-';
      if (!translations && !isLatin) continue;
      for (let j = 0; j < words.length; j++) {
        if (isLatin && target.tokens[j].key === key)
          found.push({ source: { from, to }, target: { from: j, to: j + 1 } });
        for (const stems of translations?.get(words[j]) ?? []) {
          const end = matchEnd(words, j, stems);
          if (end > 0) found.push({ source: { from, to }, target: { from: j, to: end } });
        }
      }
    }
  }
  return found;
}

/** Whether a pair is in the lexicon, or its parts translate each other, in any order, with nothing left over. */
export function noveltyOf(lexicon: Lexicon, sourceKey: string, targetKey: string): Novelty {
  const words = stemsOf(targetKey);
  const whole = lexicon.translations(sourceKey)?.get(words[0]);
  if (whole?.some((stems) => matchEnd(words, 0, stems) === words.length)) return 'known';
  if (words.length > 16) return 'new';
  const all = (1 << words.length) - 1;
  const failed = new Set<number>();

  function composes(start: number, used: number): boolean {
    if (start === sourceKey.length) return used === all;
    const state = start * (all + 1) + used;
    if (failed.has(state)) return false;
    for (let end = sourceKey.length; end > start; end--) {
      const part = sourceKey.slice(start, end);
      const translations =
        lexicon.translations(part) ?? (part < '\x7f' ? indexTranslations([part]) : undefined);
      for (let j = 0; translations && j < words.length; j++) {
        for (const stems of translations.get(words[j]) ?? []) {
          const bits = ((1 << stems.length) - 1) << j;
          if (!(used & bits) && matchEnd(words, j, stems) && composes(end, used | bits)) return true;
        }
      }
    }
    failed.add(state);
    return false;
  }
  return composes(0, 0) ? 'composed' : 'new';
}
