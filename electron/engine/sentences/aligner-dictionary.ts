import type { Dictionary } from '../text/dictionary.ts';
import { english } from '../languages/en/index.ts';
import type { SourceLanguage } from '../languages/index.ts';
import { remember } from '../remember.ts';
import { LATIN_PIECE, latinKey } from './latin.ts';

/** What is known of the source's words before the text is read. Words are folded; English is in `latinKey`s. */
export interface AlignerDictionary {
  /** The length of the dictionary word at `start`; one character where it knows none. */
  wordLengthAt(folded: string, start: number): number;
  /** The user's terms that begin at `start`, which may span several words. */
  termsAt(folded: string, start: number): readonly string[];
  translations(word: string): readonly string[];
  /** English that the user has rejected for the word. */
  barred(word: string): readonly string[];
}

/** The terms of a workspace, by folded key. */
export interface Terms {
  at(folded: string, start: number): readonly string[];
  /** All of a word's translations, the dictionary's too; undefined where the workspace says nothing of it. */
  lookUp(key: string): { targets: readonly string[]; barred: readonly string[] } | undefined;
}

export interface AlignerDictionaryOptions {
  /** Whether entries of several English words count, as Jiang et al. add to Champollion. */
  multiWord?: boolean;
}

const LONGEST_WORD = 4;
const NONE: readonly string[] = [];

function keysOf(phrases: readonly string[], { multiWord = true }: AlignerDictionaryOptions): string[] {
  const keys: string[] = [];
  for (const phrase of phrases) {
    const pieces: string[] = phrase.toLowerCase().match(LATIN_PIECE) ?? [];
    for (const piece of pieces) {
      if (pieces.length > 1 && (!multiWord || english.isStopWord(piece))) continue;
      const key = latinKey(piece);
      if (!keys.includes(key)) keys.push(key);
    }
  }
  return keys;
}

/** With `latinKey`s in place of its glosses. The build does this for the bundled dictionary. */
export const withLatinKeys = (
  dictionary: Dictionary,
  options: AlignerDictionaryOptions = {},
): Dictionary => ({
  ...dictionary,
  glosses: (key) => keysOf(dictionary.glosses(key), options),
});

export const alignerDictionary = (
  language: SourceLanguage,
  dictionary: Dictionary,
  options: AlignerDictionaryOptions = {},
) => fromLatinKeys(language, withLatinKeys(dictionary, options));

/** Finds words by longest match: a segmenter would take longer to load than a book takes to align. */
export function fromLatinKeys(language: SourceLanguage, dictionary: Dictionary): AlignerDictionary {
  return {
    wordLengthAt(folded, start) {
      let longest = folded.codePointAt(start)! > 0xffff ? 2 : 1;
      for (let length = 2; length <= Math.min(LONGEST_WORD, folded.length - start); length++) {
        const key = language.chineseKey(folded.slice(start, start + length));
        if (!dictionary.startsKey(key)) break;
        if (dictionary.has(key)) longest = length;
      }
      return longest;
    },
    termsAt: () => NONE,
    translations: remember((word) => {
      const own = dictionary.glosses(language.chineseKey(word));
      if (word.length <= 2) return own;
      // Longest match hides the words inside a longer one.
      const parts = Array.from(word.slice(1), (_, i) => word.slice(i, i + 2));
      return [...new Set(own.concat(...parts.map((part) => dictionary.glosses(language.chineseKey(part)))))];
    }),
    barred: () => NONE,
  };
}

export function withTerms(
  base: AlignerDictionary,
  terms: Terms,
  options: AlignerDictionaryOptions = {},
): AlignerDictionary {
  const knowledgeOf = remember((word) => {
    const found = terms.lookUp(word);
    return found
      ? { translations: keysOf(found.targets, options), barred: keysOf(found.barred, options) }
      : { translations: base.translations(word), barred: NONE };
  });
  return {
    ...base,
    termsAt: (folded, start) => terms.at(folded, start),
    translations: (word) => knowledgeOf(word).translations,
    barred: (word) => knowledgeOf(word).barred,
  };
}
