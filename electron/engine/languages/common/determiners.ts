import { byWord, wordSet } from './word-lists.ts';

/** What a word before a name becomes in English. */
export interface Determiner {
  english: string;
  plural: boolean;
}

/** All words are folded keys. */
export interface Determiners {
  /** Words that point back to something already named. */
  backReferences: ReadonlySet<string>;
  /** Single words before a part name that are never part of it. */
  outsideNames: ReadonlySet<string>;
  /** Words and phrases, counting ones too, whose English is known. */
  english: ReadonlyMap<string, Determiner>;
}

export const one = (english: string): Determiner => ({ english, plural: false });
export const many = (english: string): Determiner => ({ english, plural: true });

interface DeterminerTable {
  backReferences: string;
  /** Other single words that are never part of a name. */
  pointers: [string, Determiner][];
  /** The same, where the English depends on the sentence. */
  vaguePointers: string;
  /** Counting words and phrases. */
  phrases: [string, Determiner][];
}

export const determinersFrom = ({
  backReferences,
  pointers,
  vaguePointers,
  phrases,
}: DeterminerTable): Determiners => ({
  backReferences: wordSet(backReferences),
  outsideNames: wordSet(backReferences, ...pointers.map(([words]) => words), vaguePointers),
  english: byWord([backReferences, one('the')], ...pointers, ...phrases),
});
