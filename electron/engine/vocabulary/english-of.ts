import type { Concept } from './concept.ts';
import type { Sense } from './vocabulary.ts';

/** Where a word stands: alone, at the end of a term, or before the noun that it describes. */
export type Use = 'alone' | 'head' | 'modifier';

/** Tuned on the labelled terms; bench/fit/composition.ts refits them. */
export const FORM_WEIGHTS = {
  /** Each alternative, against the one before it. */
  alternative: 0.39,
  /** A form that is not made for the place, such as the bare verb before a noun. */
  otherForm: 0.089,
  /** A kind of word that seldom stands there, such as an adverb in a term. */
  otherKind: 0.068,
};

/** The lists of a concept's English that serve a use, the best first, and whether its kind of word does. */
function formsFor({ pos, english, noun, modifier }: Concept, use: Use): [string[][], boolean] {
  if (use === 'modifier')
    return [
      pos === 'verb' ? [modifier, noun, english] : [modifier, english, noun],
      pos !== 'suffix' && pos !== 'adverb' && pos !== 'phrase',
    ];
  const isNoun = pos === 'noun' || pos === 'suffix';
  if (use === 'head') return [[noun, english], isNoun || noun.length > 0];
  return [[english, noun], pos !== 'suffix' && pos !== 'prefix'];
}

/** The English of a word's senses in one use, likeliest first, with shares that add up to 1 where all senses suit it. */
export function englishOf(senses: readonly Sense[], use: Use): [english: string, share: number][] {
  const { alternative, otherForm, otherKind } = FORM_WEIGHTS;
  const weights = new Map<string, number>();
  let total = 0;
  for (const sense of senses) {
    const [lists, fits] = formsFor(sense, use);
    const isNoun = sense.pos === 'noun' || sense.pos === 'suffix';
    const ofSense = sense.weight * (use !== 'modifier' && !isNoun ? 0.6 : 1);
    lists
      .filter((list) => list.length > 0)
      .forEach((list, second) =>
        list.forEach((words, rank) => {
          const weight = ofSense * otherForm ** second * alternative ** rank;
          weights.set(words, (weights.get(words) ?? 0) + weight * (fits ? 1 : otherKind));
          total += weight;
        }),
      );
  }
  return Array.from(weights, ([words, weight]): [string, number] => [words, weight / total]).sort(
    (a, b) => b[1] - a[1],
  );
}
