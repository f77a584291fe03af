import fc from 'fast-check';
import { expect, test } from 'vitest';
import { languages } from '../languages/index.ts';
import { alignCorpus } from './align-corpus.ts';
import { numberWords } from '../notation/number-words.ts';
import { romanise } from '../languages/ja/kana.ts';
import { knowledgeOf, linkedWords, pairOf } from './testing.ts';

// All sentences are invented.

function align(lang, entries, lines, options?) {
  const pairs = lines.map((line) => pairOf(languages[lang], ...line.split(' ||| ')));
  const links = alignCorpus(languages[lang], knowledgeOf(entries), undefined, pairs, options);
  return pairs.map((pair, n) => linkedWords(pair, links[n]));
}

test('word order tells repeated words apart', () => {
  const { zh } = languages;
  const pair = pairOf(zh, '内 壳 壁 连接 外 壳 盖', 'outer shell lid joins inner shell wall');
  const knowledge = knowledgeOf({
    内: ['inner'],
    外: ['outer'],
    壳: ['shell'],
    壁: ['wall'],
    盖: ['lid'],
    连接: ['join'],
  });
  expect(alignCorpus(zh, knowledge, undefined, [pair])[0].join(' ')).toBe('0,4 1,5 2,6 3,3 4,0 5,1 6,2');
});

test('a word that no dictionary has is learned from the other pairs', () => {
  const lines = ['泵 驱动 甲乙 ||| pump drives zork', '泵 驱动 丙丁 ||| pump drives blim'];
  const corpus = ['甲乙 丙丁 ||| blim zork', ...lines, ...lines];
  const entries = { 泵: ['pump'], 驱动: ['drive'] };
  expect(align('zh', entries, corpus, { without: ['leftovers'] })[0]).toEqual(['甲乙/zork', '丙丁/blim']);
  expect(align('zh', entries, corpus, { without: ['leftovers', 'statistics'] })[0]).not.toContain(
    '甲乙/zork',
  );
});

test('the second pass of the staged aligner uses what was left over', () => {
  const corpus = ['泵 甲乙 ||| pump zork', '阀 甲乙 ||| valve zork'];
  const run = (without) =>
    align('zh', { 泵: ['pump'], 阀: ['valve'] }, corpus, { method: 'staged', without })[0];
  expect(run([])).toEqual(['泵/pump', '甲乙/zork']);
  expect(run(['leftovers'])).toEqual(['泵/pump']);
});

test('an unknown compound is linked by its parts', () => {
  const [links] = align('zh', { 油: ['oil'], 水: ['water'], 泵: ['pump'], 箱: ['tank'] }, [
    '油泵 水箱 ||| water tank oil pump',
  ]);
  expect(links).toEqual(['油泵/oil', '油泵/pump', '水箱/water', '水箱/tank']);
});

test('Japanese is linked by loanwords and readings, against the word order', () => {
  const line = 'トランジスタ と 京都 と センサ ||| sensor , kyoto , transistor';
  const sounded = ['トランジスタ/transistor', '京都/kyoto', 'センサ/sensor'];
  expect(align('ja', {}, [line])[0]).toEqual(expect.arrayContaining(sounded));
  expect(align('ja', {}, [line], { without: ['sounds'] })[0]).not.toContain(sounded[0]);
});

test('a Japanese ending follows its verb', () => {
  expect(align('ja', { 回転: ['rotate'], 軸: ['shaft'] }, ['軸 が 回転 し た ||| shaft rotated'])[0]).toEqual(
    ['軸/shaft', '回転/rotated', 'し/rotated', 'た/rotated'],
  );
});

test.each([
  ['キョウト', 'kyouto'],
  ['しゃしん', 'shashin'],
  ['フィルタ', 'firuta'],
  ['スイッチ', 'suichi'],
])('%s is romanised as %s', (kana, latin) => expect(romanise(kana)).toBe(latin));

test.each([
  ['1500万', ['15', 'million']],
  ['74.34万', ['743,400']],
  ['二十三', ['23', '23rd']],
  ['5月', ['may']],
  ['第3', ['third']],
])('%s may be written %j', (word, written) =>
  expect(numberWords(word)).toEqual(expect.arrayContaining(written)),
);

test('any words give links that are in range, in order and distinct', () => {
  const words = fc.array(
    fc.oneof(
      fc.constantFrom('泵', 'の', 'ー', '。', 'a', '-', '1.5', '\u200b', 'constructor'),
      fc.string({ unit: 'grapheme', minLength: 1, maxLength: 3 }),
    ),
    { maxLength: 8 },
  );
  fc.assert(
    fc.property(
      words,
      words,
      fc.constantFrom('zh', 'ja'),
      fc.constantFrom('combined', 'staged'),
      (from, to, lang, method) => {
        const pair = pairOf(languages[lang], from.join(' '), to.join(' '));
        const [links] = alignCorpus(languages[lang], knowledgeOf({ 泵: ['pump'] }), undefined, [pair], {
          method,
        });
        const cells = links.map(([i, j]) => i * 100 + j);
        expect(cells).toEqual([...new Set(cells)].sort((a, b) => a - b));
        expect(links.filter(([i, j]) => !pair.source[i] || !pair.target[j])).toEqual([]);
      },
    ),
  );
});
