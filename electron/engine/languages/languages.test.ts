import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { english } from './en/index.ts';
import { detectLanguage, languages } from './index.ts';

const { zh, ja } = languages;

describe('keys', () => {
  it('ignore script, width, case, loose spaces and inline tags', () => {
    expect(zh.key('ＬＥＤ 導光板（１０）⟦1⟩沿著⟨1⟧')).toBe(zh.key('led导光板(10)沿着'));
    expect(ja.key('ｶﾞｲﾄﾞ溝')).toBe('ガイド溝');
    expect(zh.key('USB  Type C 接口')).toBe('usb type c接口');
  });

  it('ignore case, hyphens and plurals in English', () => {
    expect(english.key('Light-Emitting Diodes')).toBe('light emitting diode');
    expect(['bases', 'lens', 'lenses', 'apparatus', 'assemblies', 'teeth'].map(english.key)).toEqual([
      'base',
      'lens',
      'lens',
      'apparatus',
      'assembly',
      'tooth',
    ]);
  });
});

describe('tokens', () => {
  const texts = (tokens) => tokens.map(({ text }) => text);

  it('keep the characters as they were written', () => {
    expect(texts(zh.tokenize('𠮷殼體（１０ａ）具有 0.5 mm'))).toEqual([
      '𠮷',
      '殼體',
      '（',
      '１０ａ',
      '）',
      '具有',
      '0.5',
      'mm',
    ]);
    expect(texts(ja.tokenize('前記ﾚﾝｽﾞ１２を備えた'))).toEqual(['前記', 'ﾚﾝｽﾞ', '１２', 'を', '備え', 'た']);
    expect(texts(english.tokenize("The plate's X-shaped pins (12a')."))).toEqual([
      'The',
      'plate',
      "'s",
      'X',
      '-',
      'shaped',
      'pins',
      '(',
      "12a'",
      ')',
      '.',
    ]);
  });

  it('do not glue "said" or an ordinal to a part name', () => {
    expect(texts(zh.tokenize('該車架的第一位置'))).toEqual(['該', '車架', '的', '第一', '位置']);
  });

  it('have dictionary forms', () => {
    expect(ja.tokenize('備えた')[0]).toMatchObject({ lemma: '備える', pos: 'verb', kana: 'ソナエ' });
    expect(english.tokenize('The pins are disposed').map(({ lemma }) => lemma)).toEqual([
      'the',
      'pin',
      'be',
      'dispose',
    ]);
    expect(english.tokenize('where it cannot, it stops')[2].lemma).toBe('cannot');
  });

  it('stand in order inside any text', () => {
    const text = fc.string({ unit: fc.constantFrom(...'殼體板のガｶﾞ𠮷℃…（1a. \n'), maxLength: 30 });
    fc.assert(
      fc.property(text, (sample) => {
        for (const language of [zh, ja, english]) {
          const tokens = language.tokenize(sample);
          expect(tokens.map(({ key }) => key).join('')).toBe(language.fold(sample).text.replaceAll(' ', ''));
          for (const token of tokens) expect(sample.slice(token.start, token.end)).toBe(token.text);
        }
      }),
      { seed: 1 },
    );
  });
});

it('tells the languages and scripts apart', () => {
  expect(['基板を備える', '駆動装置', '驅動裝置', '驱动装置', '研磨瓶'].map(detectLanguage)).toEqual([
    'ja',
    'ja',
    'zh',
    'zh',
    'zh',
  ]);
  expect(['一種背光模組', '一种背光模组'].map(zh.displayLang)).toEqual(['zh-Hant', 'zh-Hans']);
});
