import type { ConstituentOption, Sources } from './constituent-options.ts';

/** Against a word that some list has. */
const WEIGHT_OF_A_SOUND = 0.35;
const SHORTEST_WORD = 2;

/** The ways to read borrowed words by sound from `start` on: to their end, or up to a word that is known. */
export function stepsBySound(
  sources: Sources,
  key: string,
  start: number,
): (ConstituentOption & { end: number })[] {
  const run = sources.language.drafting.borrowedWords?.exec(key.slice(start))?.[0] ?? '';
  const isKnown = (word: string) => word.length >= SHORTEST_WORD && sources.lookUp(word).options.length > 0;
  if (!run || !sources.bySound || isKnown(run)) return [];
  // Two kana that are a word more often only start a longer one.
    const isBorrowed = (at: number) => at >= 0 && sources.language.drafting.borrowedWords!.test(key[start] + key[at]);
  if (isBorrowed(start - 1) && !isBorrowed(start - SHORTEST_WORD - 1)) return [];
const startsKnownWord = (at: number) => Array.from(run.slice(at), (_, i) => run.slice(at, at + i + 1)).some(isKnown);
  return Array.from(run, (_, i) => run.slice(0, i + 1))
    .filter(
      (part) =>
        !isKnown(part) && (part === run || (part.length >= SHORTEST_WORD && startsKnownWord(part.length))),
    )
    .flatMap((part) =>
      sources.bySound!(part).map(({ english, probability }) => ({
        english,
        // Of several words, one may be known for certain.
        probability: probability * WEIGHT_OF_A_SOUND ** english.split(' ').length,
        firm: false,
        end: start + part.length,
      })),
    );
}
