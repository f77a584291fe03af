import { describe, expect, test } from 'vitest';
import { english } from '../languages/en/index.ts';
import { languages } from '../languages/index.ts';
import { Completer } from './completion/completer.ts';
import { composeTerm } from './compose.ts';
import type { Sources } from './constituent-options.ts';
import { countLesson } from './phrase-events.ts';
import { createPhraseModel } from './phrase-model.ts';
import { classOf, wordsOf } from './pieces.ts';

// All text here is invented.
import { NO_VOCABULARY } from '../vocabulary/vocabulary.ts';

const APPROVED = { 壳体: 'housing', 开口: 'opening', 电极: 'electrode', 金属: 'metal', 支架: 'bracket' };

function sourcesOf(barred = {}, model = createPhraseModel(() => ({ total: 0, of: new Map() }))): Sources {
  return {
    language: languages.zh,
    model,
    memory: model,
    starter: model,
    vocabulary: NO_VOCABULARY,
    lookUp: (key) => ({
      options: APPROVED[key] ? [{ target: APPROVED[key], origin: 'approved', frequency: 0 }] : [],
      barred: new Set(barred[key]),
    }),
    glosses: () => [],
    asConstituent: () => [],
    mixture: 0,
    fromElsewhere: 0,
  };
}

test('English is typed in words, signs and marks', () => {
  const words = wordsOf('The LED-based lamp (1, 2a) is 0.5 mm.');
  expect(words).toEqual(['the', 'LED-based', 'lamp', '(1, 2a)', 'is', '0.5', 'mm', '.']);
  expect(words.map(classOf).slice(3, 6)).toEqual(['(#)', 'is', '#']);
});

describe('composing a term', () => {
  const compose = (term, barred?) => composeTerm(sourcesOf(barred), term).map((each) => each.english);

  test.each([
    ['金屬殼體', 'metal housing'],
    ['第二電極', 'second electrode'],
    ['LED支架', 'LED bracket'],
    ['U形支架', 'U-shaped bracket'],
    ['非金屬支架', 'non-metal bracket'],
    ['殼體的開口', 'opening of the housing'],
    ['陶瓷殼體', undefined],
  ])('%s is %s', (term, expected) => {
    expect(compose(term)[0]).toBe(expected);
  });

  test('a rejected pair is not offered, even inside a longer term', () => {
    expect(compose('金屬殼體開口')).toEqual(['metal housing opening']);
    expect(compose('金屬殼體開口', { 金属壳体: ['metal housing'] })).toEqual([]);
  });
});

describe('the phrase model', () => {
  const [source, target] = ['壳体转动', 'The casing rotates'];
  const counts = new Map<string, Map<string, number>>();
  const clause = {
    source: languages.zh.tokenize(source),
    target: english.tokenize(target),
    links: [
      [0, 1],
      [1, 2],
    ] as const,
    confidence: 1,
  };
  for (let id = 0; id < 2; id++)
    countLesson(
      languages.zh,
      { id, source, target, isTitle: false, clauses: [{ ...clause, links: [...clause.links] }] },
      (context, outcome) => {
        const seen = counts.get(context) ?? new Map<string, number>();
        counts.set(context, seen.set(outcome, (seen.get(outcome) ?? 0) + 1));
      },
    );
  const model = createPhraseModel((context) => {
    const of = counts.get(context) ?? new Map<string, number>();
    return { total: [...of.values()].reduce((a, b) => a + b, 0), of };
  });

  test('counts word sequences and renderings', () => {
    expect([...model.afterTwo('the', 'casing').of]).toEqual([['rotates', 2]]);
    expect(model.renderings('zh', '壳体')).toMatchObject([{ english: 'casing', count: 2 }]);
  });

  test('completes a word that the memory has for the source', () => {
    const completer = new Completer(sourcesOf({}, model), {
      drafts: {},
      source: '转动',
      terms: [],
      scripts: [],
      barred: new Set(),
    });
    expect(completer.complete('It rot')).toMatch(/^ates/);
    expect(completer.complete('It zq')).toBe('');
  });
});
