import { expect, test } from 'vitest';
import { textAt } from '../../../shared/text.ts';
import { findInEnglish } from './concordance.ts';
import { phraseSearch } from './phrase-search.ts';

const text = 'Light-guide plates face the light, guide plate by plate by plate.';
const shown = (spans) => spans.map((span) => textAt(text, span));

test('a term is found whatever its case, hyphens and number, but not across a mark', () => {
  expect(shown(phraseSearch(text)('light guide plate'))).toEqual(['Light-guide plates']);
  expect(phraseSearch(text)('')).toEqual([]);
});

test('the concordance also reads across marks, and its hits never overlap', () => {
  expect(shown(findInEnglish(text, 'light guide'))).toEqual(['Light-guide', 'light, guide']);
  expect(shown(findInEnglish(text, 'plate by plate'))).toEqual(['plate by plate']);
});
