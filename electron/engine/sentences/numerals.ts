import type { SourceLanguage } from '../languages/index.ts';
import type { Anchor } from './corridor.ts';
import { PARAGRAPH_NUMBER } from '../languages/labels.ts';

const FEWEST_NUMERALS = 2;

/** Each list of sorted numerals that only one sentence has, with that sentence. */
function uniqueLists(sentences: readonly string[], spelledOut?: RegExp): Map<string, number> {
  const lists = sentences.map((sentence) => {
    const text = sentence.replace(PARAGRAPH_NUMBER, ' ').normalize('NFKC');
    const numerals = (spelledOut ? text.replace(spelledOut, ' ') : text).match(/\d+/g) ?? [];
    return numerals.length < FEWEST_NUMERALS ? '' : numerals.sort().join();
  });
  const groups = [...Map.groupBy(lists.keys(), (sentence) => lists[sentence])];
  return new Map(
    groups.filter(([list, found]) => list && found.length === 1).map(([list, [only]]) => [list, only]),
  );
}

/** Takahashi et al.: sentences pair when their lists of numerals are equal, and unique in their documents. */
export function pairByNumerals(
  language: SourceLanguage,
  sources: readonly string[],
  targets: readonly string[],
): Anchor[] {
  const english = uniqueLists(targets);
  return [...uniqueLists(sources, language.sentences.spelledOutNumeral)].flatMap(([list, source]) => {
    const target = english.get(list);
    return target === undefined ? [] : [{ source, target }];
  });
}
