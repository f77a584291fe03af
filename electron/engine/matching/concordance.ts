import type { Span } from '../../../shared/text.ts';
import { english } from '../languages/en/index.ts';
import type { SourceLanguage } from '../languages/index.ts';
import { longestTerms, piecesOf } from '../text/spot-terms.ts';
import { phraseSearch } from './phrase-search.ts';
import { bucketOf, type FeatureReader } from './postings.ts';
import { mix } from './symbols.ts';

// A source is found by its characters and their pairs, and English by its words and their pairs, so that a query
// of any length has features. The stored indexes depend on them.

export const readCharacters: FeatureReader = (key, add) => {
  for (let i = 0; i < key.length; i++) {
    const hash = mix(0, key.charCodeAt(i));
    add(bucketOf(hash));
    if (i + 1 < key.length) add(bucketOf(mix(hash, key.charCodeAt(i + 1))));
  }
};

const WORD = /[\p{L}\p{N}]+/gu;
const wordsIn = (text: string): string[] => text.normalize('NFKC').toLowerCase().match(WORD) ?? [];

/** Leaves off the letters in which a regular plural differs from its singular. */
function stemLength(word: string): number {
  let end = word.length;
  while (end > 2 && 'seiy'.includes(word[end - 1])) end--;
  return end;
}

export const readWords: FeatureReader = (text, add) => {
  let previous: number | undefined;
  for (const word of wordsIn(text)) {
    let hash = 0;
    for (let i = 0, end = stemLength(word); i < end; i++) hash = mix(hash, word.charCodeAt(i));
    add(bucketOf(hash));
    if (previous !== undefined) add(bucketOf(mix(mix(1, previous), hash)));
    previous = hash;
  }
};

/** Plain letters that any English with the query must have, for a quick first test. */
export const longestStem = (query: string) =>
  wordsIn(query)
    .map((word) => /^[a-z\d]*/.exec(word.slice(0, stemLength(word)))![0])
    .reduce((a, b) => (b.length > a.length ? b : a), '');

/** Where a source has the query, across scripts and widths. */
export function findInSource(language: SourceLanguage, source: string, query: string): Span[] {
  const wanted = language.key(query);
  const index = {
    startsKey: (prefix: string) => wanted.startsWith(prefix),
    find: (key: string) => key === wanted || undefined,
  };
  return longestTerms(piecesOf(language, source, 'character'), index).map(({ start, end }) => ({
    start,
    end,
  }));
}

/** Where English has the query's words in a row, whatever their case, number and the marks between them. */
export function findInEnglish(text: string, query: string): Span[] {
  const spans: Span[] = [];
  for (const span of phraseSearch(text, english.singular, WORD)(query))
    if (span.start >= (spans.at(-1)?.end ?? 0)) spans.push(span);
  return spans;
}
