import type { Dictionary } from '../text/dictionary.ts';
import { english } from '../text/english.ts';
import type { SourceLanguage } from '../text/language.ts';
import type { Lexicon } from './bitext.ts';
import { LATIN_PIECE, latinKey } from './stem.ts';

/** The terms of a workspace, by folded key. */
export interface Terms {
  at(folded: string, start: number): readonly string[];
  /** Undefined for a word that the workspace says nothing about. */
  lookUp(key: string): { targets: readonly string[]; barred: readonly string[] } | undefined;
}

export const NO_TERMS: Terms = { at: () => [], lookUp: () => undefined };

export interface LexiconOptions {
  /** Whether entries of several English words count, as Jiang et al. add to Champollion. */
  multiWord?: boolean;
}

const LONGEST_WORD = 4;
const MOST_KEPT = 200_000;

/** Remembers answers, up to a bound. */
export function remembered<T>(answer: (key: string) => T): (key: string) => T {
  const answers = new Map<string, T>();
  return (key) => {
    let found = answers.get(key);
    if (found === undefined) {
      if (answers.size === MOST_KEPT) answers.clear();
      answers.set(key, (found = answer(key)));
    }
    return found;
  };
}

const piecesOf = (phrase: string): string[] => phrase.toLowerCase().match(LATIN_PIECE) ?? [];

/** Finds words by longest match in the dictionary: a segmenter would take longer to load than a book to align. */
export function createLexicon(
  language: SourceLanguage,
  dictionary: Dictionary,
  terms: Terms,
  { multiWord = true }: LexiconOptions = {},
): Lexicon {
  const isWord = (word: string) => dictionary.has(language.chineseKey(word));

  function keysOf(phrase: string): string[] {
    const pieces = piecesOf(phrase);
    if (pieces.length === 1) return pieces.map(latinKey);
    return multiWord ? pieces.filter((piece) => !english.isStopWord(piece)).map(latinKey) : [];
  }

  /** Longest match hides the words inside a longer one. */
  function glossesWithParts(word: string): string[] {
    const parts = word.length > 2 ? Array.from(word.slice(1), (_, i) => word.slice(i, i + 2)) : [];
    return [word, ...parts].flatMap((part) => dictionary.glosses(language.chineseKey(part)));
  }

  const barred = (word: string) => terms.lookUp(word)?.barred.flatMap(keysOf) ?? [];

  return {
    wordLengthAt(folded, start) {
      for (let length = Math.min(LONGEST_WORD, folded.length - start); length > 1; length--)
        if (isWord(folded.slice(start, start + length))) return length;
      return folded.codePointAt(start)! > 0xffff ? 2 : 1;
    },
    termsAt: (folded, start) => terms.at(folded, start),
    translations: remembered((word) => [
      ...new Set((terms.lookUp(word)?.targets ?? glossesWithParts(word)).flatMap(keysOf)),
    ]),
    barred,
  };
}
