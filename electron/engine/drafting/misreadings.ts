// The English that a badly cut pair or link leaves with a word, told by the dictionaries.
import { deniedRoots } from '../languages/en/negation.ts';
import type { SourceLanguage } from '../languages/index.ts';
import type { Vocabulary } from '../vocabulary/vocabulary.ts';
import { stem } from '../words/stem.ts';

export interface Dictionaries {
  language: SourceLanguage;
  vocabulary: Vocabulary;
  /** By folded key: all that the bundled dictionary says. */
  glosses(key: string): readonly string[];
}

const LONGEST_HALVED = 8;

export const knownStems = (sources: Dictionaries, key: string) =>
  new Set(
    [...sources.glosses(key), ...sources.vocabulary.senses(key).flatMap(({ english }) => english)].flatMap(
      (gloss) => gloss.split(' ').map(stem),
    ),
  );

const endsOf = (key: string) =>
  Array.from({ length: key.length - 1 }, (_, i) => [key.slice(0, i + 1), key.slice(i + 1)]).flat();

/** Whether the English is the vocabulary's for one end of `key`, and no dictionary's for all of it. */
export function saysHalf(sources: Dictionaries, key: string, words: string): boolean {
  const means = (part: string) =>
    sources.vocabulary
      .senses(part)
      .some(({ english, noun }) => english.includes(words) || noun.includes(words));
  return (
    key.length <= LONGEST_HALVED &&
    endsOf(key).some(means) &&
    !means(key) &&
    !sources.glosses(key).includes(words)
  );
}

/** Whether the English denies what the dictionaries say of `key`, as "inactive" does where 非活性 was cut short. */
export function reverses(sources: Dictionaries, key: string, words: string): boolean {
  if (
    deniedRoots(words).length === 0 ||
    sources.language.particles.negators.some((word) => key.includes(word))
  )
    return false;
  const known = knownStems(sources, key);
  return !known.has(stem(words)) && deniedRoots(words).some((root) => known.has(stem(root)));
}
