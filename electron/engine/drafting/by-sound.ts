import { COMBINING_FORMS } from '../languages/en/combining-forms.ts';
import type { ConstituentOption, Sources } from './constituent-options.ts';

/** Against a word that some list has. */
const WEIGHT_OF_A_SOUND = 0.35;
const SHORTEST_WORD = 2;

/** Makes up for the cost of a cut inside what the segmenter takes for one word. */
const BEFORE_KNOWN_WORD = 4;

/** For several words read by sound, where the first is known and at least so long: デジタル is no "dejitter". */
const OVER_KNOWN_WORD = 0.1;
const SURE_WORD = 3;

/** Whether a borrowed word joins the English before it with no space: bromobenzene, but methyl cellulose. */
export function isWrittenSolid({ language }: Sources, rest: string, before: string): boolean {
  const last = before.slice(before.lastIndexOf(' ') + 1);
  return COMBINING_FORMS.has(last) && /[oy]$/.test(last) && !!language.drafting.borrowedWords?.test(rest);
}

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
  const isBorrowed = (at: number) =>
    at >= 0 && sources.language.drafting.borrowedWords!.test(key[start] + key[at]);
  if (isBorrowed(start - 1) && !isBorrowed(start - SHORTEST_WORD - 1)) return [];
  const startsKnownWord = (at: number) =>
    Array.from(run.slice(at), (_, i) => run.slice(at, at + i + 1)).some(isKnown);
  const mishears = (part: string, english: string) => {
    const known = Array.from(part, (_, i) => part.slice(0, i))
      .slice(SURE_WORD)
      .findLast(isKnown);
    return known && !sources.lookUp(known).options.some(({ target }) => english.startsWith(target));
  };
  return Array.from(run, (_, i) => run.slice(0, i + 1))
    .filter(
      (part) =>
        !isKnown(part) && (part === run || (part.length >= SHORTEST_WORD && startsKnownWord(part.length))),
    )
    .flatMap((part) =>
      sources.bySound!(part).map(({ english, probability }) => ({
        english,
        // Of several words, one may be known for certain.
        probability:
          (isKnown(run.slice(part.length)) && run.length - part.length > SHORTEST_WORD
            ? BEFORE_KNOWN_WORD
            : 1) *
          probability *
          (english.includes(' ') && mishears(part, english) ? OVER_KNOWN_WORD : 1) *
          WEIGHT_OF_A_SOUND ** english.split(' ').length,
        firm: false,
        end: start + part.length,
      })),
    );
}
