import { describe, expect, test } from 'vitest';
import { contentWords } from './compound.ts';
import { cheapestPath, estimateProbabilities, linkWords } from './word-path.ts';

/** `table` has a row for each content word, with its probability for each source word. */
function linked(sourceWords, target, table) {
  const source = sourceWords.split(' ');
  const words = contentWords(target);
  const english = words.map(({ key }) => key);
  const probability = (word, partner) => table[english.indexOf(partner)][source.indexOf(word)];
  return linkWords({ source, english }, probability).map(
    ({ from, to, first, last }) =>
      `${target.slice(words[first].start, words[last - 1].end)}/${source.slice(from, to).join('')}`,
  );
}

describe("the paper's examples, from its printed probabilities", () => {
  test('source words that share a partner are merged', () => {
    const table = [
      [0.06402, 0.019535, 0.000047, 0.008866],
      [9.6e-6, 0.000096, 0.035525, 0.010841],
      [6.9e-11, 0.00141, 8.3e-10, 0.609328],
    ];
    expect(linked('雪 松 堅果 油', 'cedar nut oil', table)).toEqual(['cedar/雪松', 'nut/堅果', 'oil/油']);
  });

  test('so are English words, and a function word between parts is dropped', () => {
    const table = [
      [1.2e-6, 0.603909],
      [0.03392, 0.001237],
      [0.372825, 0.008153],
    ];
    expect(linked('萬有引力 定律', 'law of universal gravitation', table)).toEqual([
      'universal gravitation/萬有引力',
      'law/定律',
    ]);
  });

  test('the likeliest partner gives way where it would cross', () => {
    const table = [
      [1.4e-7, 0.575537, 5.3e-9],
      [5.2e-6, 5.2e-6, 0.172751],
    ];
    expect(linked('校 外 考試', 'external examination', table)).toEqual([
      'external/校外',
      'examination/考試',
    ]);
  });
});

test('a function word stays inside a merged group', () => {
  const invented = [
    [0.4, 0.01],
    [0.01, 0.2],
    [0.01, 0.6],
  ];
  expect(linked('廣義 相對論', 'general theory of relativity', invented)).toEqual([
    'general/廣義',
    'theory of relativity/相對論',
  ]);
});

test('a run of three may share a partner', () => {
  expect(
    cheapestPath([
      [0, 9],
      [0, 9],
      [0, 9],
      [9, 0],
    ]),
  ).toEqual([0, 0, 0, 1]);
});

test('EM gives a word the partner that its compounds share', () => {
  const pairs = [
    ['水 槽', 'water tank'],
    ['油 槽', 'oil tank'],
    ['水 管', 'water pipe'],
  ];
  const probability = estimateProbabilities(
    pairs.map(([source, english]) => ({ source: source.split(' '), english: english.split(' ') })),
  );
  expect(probability('槽', 'tank')).toBeGreaterThan(0.99);
  expect(['槽', '水', '油'].reduce((sum, word) => sum + probability(word, 'tank'), 0)).toBeCloseTo(1);
});
