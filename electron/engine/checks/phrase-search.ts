import type { Span } from '../../../shared/text.ts';
import { english } from '../languages/en/index.ts';

/** Finds English terms in a text, whatever their case, hyphens and plurals. `formOf` may loosen that further. */
export function phraseSearch(text: string, formOf: (word: string) => string = english.singular) {
  function wordsIn(phrase: string) {
    const folded = english.fold(phrase);
    return Array.from(folded.text.matchAll(/[\p{L}\d]+|[^ -]/gu), ({ 0: word, index }) => ({
      ...folded.original(index, index + word.length),
      form: formOf(word),
    }));
  }
  const words = wordsIn(text);
  return (phrase: string): Span[] => {
    const wanted = wordsIn(phrase);
    return words.flatMap(({ start }, at) =>
      wanted.length > 0 && wanted.every(({ form }, i) => words[at + i]?.form === form)
        ? [{ start, end: words[at + wanted.length - 1].end }]
        : [],
    );
  };
}
