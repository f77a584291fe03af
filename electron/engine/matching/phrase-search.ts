import type { Span } from '../../../shared/text.ts';
import { english } from '../languages/en/index.ts';
import { findPhrase } from '../words/phrases.ts';

const WORD_OR_MARK = /[\p{L}\d]+|[^ -]/gu;

/**
 * Finds English terms in a text, whatever their case, hyphens and plurals. `formOf` may loosen that further, and so
 * may a `pattern` for words that leaves out the marks.
 */
export function phraseSearch(
  text: string,
  formOf: (word: string) => string = english.singular,
  pattern = WORD_OR_MARK,
) {
  const folded = english.fold(text);
  const words = [...folded.text.matchAll(pattern)];
  const forms = words.map(([word]) => formOf(word));
  return (phrase: string): Span[] => {
    const wanted = (english.fold(phrase).text.match(pattern) ?? []).map((word) => formOf(word));
    return findPhrase(forms, wanted, '-').map(({ start, end }) =>
      folded.original(words[start].index, words[end - 1].index + words[end - 1][0].length),
    );
  };
}
