// One table of invented cases, read by mining, matching and the checks alike.
import { describe, expect, test } from 'vitest';
import { checkSignsAndNumbers } from './checks/signs-and-numbers.ts';
import { english } from './languages/en/index.ts';
import { languages } from './languages/index.ts';
import { readQuery } from './matching/match-text.ts';
import { repair } from './matching/repair.ts';
import { toSymbols } from './matching/symbols.ts';
import { findAmounts } from './notation/amounts.ts';
import { numberWords } from './notation/number-words.ts';
import { findNumerals } from './notation/numerals.ts';
import { readOrdinal } from './notation/ordinals.ts';
import { englishGrammar, sourceGrammar } from './terms/grammar.ts';
import { findPartNames } from './terms/part-names.ts';
import { findSigns } from './terms/signs.ts';

const { zh, ja } = languages;
const flagsOf = (source, target, language = zh) =>
  checkSignsAndNumbers(language, { source, target }).map(({ rule, subject }) => `${rule} ${subject}`);

describe.each([
  ['10', '10', '11'],
  ['１０ａ', '10a', '10b'],
  ['12′', "12'", '12'],
  ['2-1', '2-1', '1-2'],
  ['6.1', '6.1', '61'],
  ['10ab', '10ab', '10ac'],
  ['A', 'A', 'B'],
  ["A'", "A'", "B'"],
  ['L1', 'L1', 'L2'],
])('the sign %s', (written, sign, other) => {
  const target = (each) => `The base (${each}) has a groove.`;

  describe.each([
    [zh, (each) => `所述底座（${each}）具有凹槽。`],
    [ja, (each) => `前記基板（${each}）は溝を有する。`],
  ])('in language %#', (language, source) => {
    test('is mined on both sides', () => {
      const names = [
        ...findPartNames(sourceGrammar(language), language.tokenize(source(written))),
        ...findPartNames(englishGrammar, english.tokenize(target(sign))),
      ];
      expect(names.map(({ group }) => group.signs.map((each) => each.sign))).toEqual([[sign], [sign]]);
    });

    test('is matched with another, and replaced', () => {
      expect(toSymbols(language.key(source(written)))).toBe(toSymbols(language.key(source(other))));
      const found = { source: source(written), target: target(sign), linkTerms: () => [] };
      const query = readQuery(language, source(other));
      expect(repair(language, found, query, () => undefined).target).toBe(target(other));
    });

    test('is checked', () => {
      const check = (english) => flagsOf(source(written), english, language);
      expect(check(target(sign))).toEqual([]);
      expect(check(`The base ${sign} has a groove.`)).toEqual([]);
      expect(check(target(other))).toEqual([expect.stringMatching(/^reference-signs /)]);
      expect(check('A base has a groove.')).toEqual([`reference-signs ${sign.toLowerCase()}`]);
    });
  });
});

describe.each([
  ['3亿', 300_000_000, '300,000,000', '30,000,000'],
  ['3億', 300_000_000, '300 million', '3 million'],
  ['1500万', 15_000_000, '15 million', '1500 million'],
  ['1500萬', 15_000_000, 'fifteen million', '1500'],
  ['1亿5000万', 150_000_000, '150 million', '15 million'],
  ['74.34万', 743_400, '743,400', '74,340'],
  ['2万亿', 2e12, '2 trillion', '2 billion'],
  ['三千五百', 3500, '3,500', '3,050'],
  ['一百零五', 105, '105', '150'],
  ['23', 23, 'twenty-three', 'thirty-two'],
  ['1,000.5', 1000.5, '1000.5', '1000'],
])('the number %s', (written, value, right, wrong) => {
  test('has one value in both languages', () => {
    for (const text of [written, right]) expect(findAmounts(text).map((each) => each.value)).toEqual([value]);
  });

  test('is linked to its digits', () => expect(numberWords(written)).toContain(String(value)));

  test('is checked', () => {
    const check = (number) => flagsOf(`寿命为${written}次。`, `The life is ${number} cycles.`);
    expect(check(right)).toEqual([]);
    expect(check(wrong)).toContainEqual(expect.stringMatching(/^numbers /));
  });
});

test.each([
  ['电极(1-3)', 'electrodes (1 to 3)'],
  ['电极(1、2和3)', 'electrodes (1, 2, and 3)'],
  ['重5千克', 'weighs 5 kg'],
  ['底座1万向轮2', 'base 1, caster 2'],
  ['分子量为10~50万', 'a molecular weight of 100,000 to 500,000'],
  ['300万至500万次', '3 to 5 million cycles'],
  ['铜层(1)', 'copper (Cu) layer(s) (1)'],
  ['包括：(a)加热；(b)冷却', 'comprising heating and cooling'],
  ['间隙(10mm)', 'a gap (10 mm)'],
  ['转速(1000)', 'a speed (1,000)'],
])('%s agrees with %s', (source, target) => expect(flagsOf(source, target)).toEqual([]));

test.each([
  ['第二十一', undefined, undefined],
  ['第十二电极', 'twelfth', 3],
  ['第二三通阀', 'second', 2],
  ['第2の電極', 'second', 3],
])('the ordinal of %s', (key, english, length) =>
  expect(readOrdinal(key)).toEqual(length && { english, length }),
);

test.each(['9', '1,', '1-', '1.', '(1', '一', '万', "1'", ',000', 'a1'])(
  '49,000 times %s are read',
  (piece) => {
    const text = `底座(${piece.repeat(49_000)}x 底座(7)`;
    expect(findNumerals(text).at(-1)).toMatchObject({ value: '7' });
    expect(findAmounts(text).at(-1)).toMatchObject({ value: 7 });
  },
);

test('a number of 49,000 digits is one number, and no sign', () => {
  const digits = '9'.repeat(49_000);
  expect(findSigns(sourceGrammar(zh), zh.tokenize(`底座(${digits})`))).toEqual([]);
  expect(toSymbols(`底座${digits}`)).toBe('底座0');
  expect(flagsOf(`底座${digits}`, `base ${digits}`)).toEqual([]);
});
