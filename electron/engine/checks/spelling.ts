import type { Flag } from '../../../shared/checks.ts';
import { msg } from '../../../shared/message.ts';
import { english } from '../languages/en/index.ts';
import {
  COMPOUND_ADVERB,
  LOCANT,
  LONE_PREFIX,
  RADICAL,
  roots,
  SPECIES,
} from '../languages/en/word-formation.ts';
import { capitalise } from '../matching/rewrite.ts';
import { remember } from '../remember.ts';
import { type Pair, spanOfMatch } from './pair.ts';

/** Acronyms, formulas and words of one or two letters are left alone. */
const WORD = /(?<![\p{L}\d])[A-Za-z][a-z]{2,29}(?:['’]t)?(?![\p{L}\d])/gu;
const AROUND = 30;
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

/** What a word would be with one letter more, less or changed, or with two swapped. A first letter is seldom wrong. */
function oneSlipFrom(word: string): Set<string> {
  const slips = Array.from({ length: word.length + 1 }, (_, at) => {
    const [head, tail] = [word.slice(0, at), word.slice(at)];
    const typed = at === 0 ? [] : LETTERS.flatMap((letter) => [letter + tail, letter + tail.slice(1)]);
    const swapped = tail.charAt(1) + tail.charAt(0) + tail.slice(2);
    return [swapped, ...(at > 0 || tail[0] === tail[1] ? [tail.slice(1)] : []), ...typed].map(
      (rest) => head + rest,
    );
  });
  return new Set(slips.flat());
}

export interface Speller {
  isKnown(word: string): boolean;
  /** The words in everyday use, of which an unknown word may be a misspelling. */
  isCommon(word: string): boolean;
}

/** No list holds the words of every field, so an unknown word counts only where one slip parts it from a common one. */
export function checkSpelling({ source, target }: Pair, speller: Speller): Flag[] {
  const copied = new Set(english.fold(source).text.match(/[a-z]+/g));
  const meantBy = remember((word) => [...oneSlipFrom(word)].filter((other) => speller.isCommon(other)));
  const words = [...target.matchAll(WORD)];
  // Two rare words in a row are a Latin or a chemical name: Eclipta prostrata.
  const follows = (i: number) => words[i]?.index === (words[i - 1] && spanOfMatch(words[i - 1]).end + 1);
  const isRare = (i: number) =>
    words[i] && ![words[i][0], ...roots(words[i][0].toLowerCase())].some((root) => speller.isCommon(root));
  const hasRareNeighbour = (i: number) => (follows(i) && isRare(i - 1)) || (follows(i + 1) && isRare(i + 1));
  return words.flatMap((found, i): Flag[] => {
    const [written] = found;
    const word = written.toLowerCase().replace('’', "'");
    if (
      copied.has(word) ||
      COMPOUND_ADVERB.test(word) ||
      LONE_PREFIX.test(word) ||
      RADICAL.test(word) ||
      speller.isKnown(written)
    )
      return [];
    // A capital inside a sentence makes a name, and so does an initial: E. coli.
    const before = target.slice(Math.max(0, found.index - AROUND), found.index);
    const after = target.slice(found.index + written.length, found.index + written.length + AROUND);
    if (SPECIES.before.test(before) && SPECIES.ending.test(word)) return [];
    if (LOCANT.after.test(after) || (LOCANT.before.test(before) && after.startsWith('-'))) return [];
    const isName = (written === word ? / [A-Z]\. $/ : /[a-z,] $/).test(before);
    const meant =
      isName || hasRareNeighbour(i) || roots(word).some((root) => speller.isKnown(root)) ? [] : meantBy(word);
    if (meant.length === 0) return [];
    const place = spanOfMatch(found);
    const text = /^[A-Z]/.test(written) ? capitalise(meant[0]) : meant[0];
    const message = msg('“{word}” may be misspelled.', { word: written });
    const fix = meant.length === 1 ? { ...place, text } : undefined;
    return [
      { rule: 'spelling', severity: 'warning', subject: written.toLowerCase(), target: place, message, fix },
    ];
  });
}
