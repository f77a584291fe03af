import { english } from '../languages/en/index.ts';
import { ENDING } from '../languages/en/word-formation.ts';
import { remember } from '../remember.ts';

const SHORTEST_STEM = 3;

/** What connect, connected, connectors and connection share. Stored counts depend on it. */
export const stem = remember((word) => {
  if (/\d/.test(word)) return word;
  const root = word.slice(0, SHORTEST_STEM) + word.slice(SHORTEST_STEM).replace(ENDING, '');
  return root.replace(/(?<=..)([^aeiou])\1$/, '$1');
});

export interface EnglishWord {
  /** As the model stores it. */
  singular: string;
  stem: string;
  /** Stands for the stem, in this thread: numbers are found much faster than strings. */
  stemNumber: number;
  isStopWord: boolean;
}

const stemNumbers = new Map<string, number>();

export function numberOfStem(stem: string): number {
  let number = stemNumbers.get(stem);
  if (number === undefined) stemNumbers.set(stem, (number = stemNumbers.size));
  return number;
}

/** By a token's key. */
export const englishWord = remember((key): EnglishWord => {
  const singular = english.singular(key) || key;
  const root = stem(singular);
  return { singular, stem: root, stemNumber: numberOfStem(root), isStopWord: english.isStopWord(key) };
});
