import { describe, expect, test } from 'vitest';
import { rankPairs } from '../../../shared/printed-terms.ts';
import { languages } from '../languages/index.ts';
import { indexTranslations } from '../terms/known-pairs.ts';
import { BlindPairs, findCandidates } from './precision-pass.ts';
import { countPairs, pairsAtNumerals } from './term-rule.ts';

// The texts are invented, around the papers' examples.

const lexiconOf = (glosses = {}) => ({
  translations: (key) => glosses[key] && indexTranslations([glosses[key]]),
});

describe('the precision pass of Tseng et al.', () => {
  const terms = (...keys) => new Map<string, string>(keys.map((key) => [key, key]));

  function titleTerms(glosses?) {
    const title = {
      source: '紗線製法及其組成結構',
      target: 'Making yarns and constitution structure thereof',
    };
    const patent = {
      source: `${title.source}；一種${title.source}，其線捲為管狀，該線捲可轉動。`,
      target: `${title.target}; ${title.target}, with a winding. The winding turns.`,
    };
    const place = {
      source: { start: 0, end: title.source.length },
      target: { start: 0, end: title.target.length },
    };
    const [{ source, target }] = findCandidates('zh', lexiconOf(glosses), patent, [place]);
    return [...source.values(), ...target.values()];
  }

  test('a title that the abstract repeats is broken at stop words, as in Figure 2', () => {
    expect(titleTerms()).toEqual(['紗線製法', '組成結構', 'making yarns', 'constitution structure']);
  });

  test('both terms of a known pair are dropped', () => {
    expect(titleTerms({ 组成结构: 'constitution structure' })).toEqual(['紗線製法', 'making yarns']);
  });

  test('three terms a side give each pairing 2/6, as in Figure 1, and a barren title is not counted', () => {
    const table = new BlindPairs();
    table.add({
      source: terms('芸香劑方', '中藥', '組成'),
      target: terms('rutin', 'chinese medicine', 'composition'),
    });
    table.add({ source: terms('中藥'), target: terms('chinese medicine') });
    table.add({ source: terms('芸香劑方'), target: terms() });
    const pairs = table.scored('zh', lexiconOf());
    expect(pairs).toHaveLength(9);
    expect(pairs[0]).toMatchObject({
      target: 'rutin',
      frequency: 1,
      sourceFrequency: 1,
      scores: { fc: 2 / 6, mi: 1, dice: 1 },
    });
    expect(rankPairs(pairs, 'dice')[0]).toMatchObject({
      source: '中藥',
      frequency: 2,
      scores: { fc: 4 / 3 },
    });
  });

  test('EM takes the counts of Table 3 one loop further', () => {
    const table = new BlindPairs();
    for (const english of [
      ['driving circuit', 'display devices'],
      ['driving circuit', 'display devices'],
      ['driving circuit', 'electroluminescent lamp'],
      ['driving circuit', 'lamp driving circuit'],
    ])
      table.add({ source: terms('驅動電路'), target: terms(...english) });
    const [best] = rankPairs(table.scored('zh', lexiconOf()), 'em');
    expect(best.target).toBe('driving circuit');
    // p(c|e) is 1, and p(e|c) follows from the fourth loop's 0.9343, 0.0584, 0.0036 and 0.0036.
    expect(best.scores.em).toBeCloseTo((1 + (4 * 0.9343) / (4 * 0.9343 + 2 * 0.0584 + 2 * 0.0036)) / 2, 3);
  });
});

describe('the term rule of Takahashi et al.', () => {
  test.each([
    [
      'ja',
      '次に、層状構造12を置く。',
      'Next, layered structure 12 is placed.',
      ['12 層状構造 layered structure'],
    ],
    [
      'ja',
      '前記基板１０は各電極20を持つ。',
      'Said substrate 10 has the thin-film electrodes 20.',
      ['10 基板 substrate', '20 電極 thin-film electrodes'],
    ],
    [
      'ja',
      '酸化物12は請求項12の層16にある。',
      'The oxide 12 is in the layer 16 of claim 12.',
      ['16 層 layer'],
    ],
    ['ja', '基板第1面と電極2つ。', 'A face 1 and electrodes 2.', []],
    [
      'zh',
      '所述壳体（1）的底座（2）。',
      'The housing (1) comprises base (2).',
      ['1 壳体 housing', '2 底座 comprises base'],
    ],
  ])('%s: %s', (lang, source, target, expected) => {
    const pairs = pairsAtNumerals(languages[lang], { source, target });
    expect(pairs.map((pair) => `${pair.sign} ${pair.source} ${pair.target}`)).toEqual(expected);
  });

  test('case and plural variants are one pair', () => {
    const pairs = ['film', 'Layer', 'layers', 'LED'].map((target) => ({ source: '層', target }));
    expect(countPairs(pairs).map(({ target, frequency }) => [target, frequency])).toEqual([
      ['layer', 2],
      ['film', 1],
      ['LED', 1],
    ]);
  });
});
