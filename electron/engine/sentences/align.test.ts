import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ALIGNMENT_METHODS, DOUBTFUL_BELOW, isPaired } from '../../../shared/alignment.ts';
import { readDictionary, writeDictionary } from '../text/dictionary.ts';
import { languages } from '../languages/index.ts';
import { alignSegments } from './align.ts';
import { range } from './bead.ts';
import { readBitext } from './bitext.ts';
import { alignerDictionary, withTerms } from './aligner-dictionary.ts';
import { withLearnedPairs } from './self-teaching.ts';

// All text here is invented.

const GLOSSES = {
  底座: 'base',
  灯罩: 'shade',
  风扇: 'fan',
  电机: 'motor',
  开关: 'switch',
  玻璃: 'glass',
  驱动: 'drive',
  控制: 'control',
};
const dictionary = readDictionary(
  writeDictionary(Object.entries(GLOSSES).map(([word, gloss]) => [word, [gloss]])),
);
const lexiconOf = (lang) => alignerDictionary(languages[lang], dictionary);
const align = (source, target, options?, lang = 'zh') =>
  alignSegments(languages[lang], lexiconOf(lang), source, target, options);
const pairsOf = (beads) => beads.filter(isPaired).map(({ source, target }) => `${source}-${target}`);

/** Sentences that differ only in their numbers. */
const numbered = (ns) => ({
  source: ns.map((n) => `电机${3 * n}驱动风扇${3 * n + 1}和开关${3 * n + 2}。`),
  target: ns.map((n) => `The motor ${3 * n} drives the fan ${3 * n + 1} and the switch ${3 * n + 2}.`),
});

test.each(['combined', 'champollion', 'jiang'])('%s joins sentences that share one translation', (method) => {
  const source = ['底座支撑玻璃灯罩。', '電機驅動風扇，開關控制電機。'];
  const target = ['The base holds a glass shade.', 'A motor drives the fan.', 'A switch controls the motor.'];
  expect(pairsOf(align(source, target, { method }))).toEqual(['0-0', '1-1,2']);
});

test('leaves out a block that the English lacks', () => {
  const kept = [...range(0, 100), ...range(250, 400)];
  const beads = align(numbered(range(0, 400)).source, numbered(kept).target);
  expect(pairsOf(beads)).toEqual(kept.map((n, j) => `${n}-${j}`));
});

test('finds claims that the English has at the other end', () => {
  const moved = [...range(20, 100), ...range(0, 20)];
  const beads = align(numbered(range(0, 100)).source, numbered(moved).target);
  expect(pairsOf(beads)).toEqual(range(0, 100).map((n) => `${n}-${moved.indexOf(n)}`));
});

test('follows the text where paragraph numbers have drifted', () => {
  const { source, target } = numbered(range(0, 30));
  const label = (n) => String(n).padStart(4, '0');
  const beads = align(
    source.map((text, n) => `【${label(n + 1)}】${text}`),
    target.map((text, n) => `[${label(n + 2)}] ${text}`),
  );
  expect(pairsOf(beads)).toEqual(range(0, 30).map((n) => `${n}-${n}`));
});

test('pairs Japanese by headings and by the sound of katakana', () => {
  const source = ['【背景技術】', 'ディスプレイとバッテリがある。', 'トランジスタとフィルタがある。'];
  const target = [
    'Sheet 12 of 40, printed on 3 May 2011',
    'BACKGROUND',
    'There is a display and a battery.',
    'There is a transistor and a filter.',
  ];
  const { source: side, target: english, links } = readBitext(languages.ja, lexiconOf('ja'), source, target);
  expect(links[side.keys.indexOf('フィルタ')].map((word) => english.keys[word])).toEqual([
    expect.stringMatching(/^filt/),
  ]);
  expect(pairsOf(align(source, target, {}, 'ja'))).toEqual(['0-1', '1-2', '2-3']);
});

test('doubts a choice between equal candidates, and not a clear one', () => {
  const { source, target } = numbered([1, 2, 3]);
  const beads = align(source, [target[0], target[1], target[1], target[2]]).filter(isPaired);
  expect(beads.map(({ confidence }) => confidence < DOUBTFUL_BELOW)).toEqual([false, true, false]);
});

test('numerals alone pair unique lists of two or more, in any order', () => {
  const source = ['第１の板２０と２つの棒１６。', '板５。', '図１と図８。'];
  const target = ['Claims 1 and 8.', 'FIGS. 1 and 8.', 'Plate 5.', 'Two rods 16 and a first plate 20.'];
  expect(pairsOf(align(source, target, { method: 'numerals' }, 'ja'))).toEqual(['0-3']);
});

test('learns a pair from the text, unless it was rejected', () => {
  const source = ['阀底座', '阀风扇', '阀电机', '开关'];
  const target = ['valve base', 'valve fan', 'valve motor', 'switch'];
  const beads = range(0, 4).map((n) => ({ source: [n], target: [n], confidence: 1 }));
  const learnedWith = (lexicon) => {
    const bitext = withLearnedPairs(readBitext(languages.zh, lexicon, source, target), lexicon, beads);
    return bitext.links[bitext.source.keys.indexOf('阀')];
  };
  const rejection = {
    at: () => [],
    lookUp: (key) => (key === '阀' ? { targets: [], barred: ['valve'] } : undefined),
  };
  expect(learnedWith(lexiconOf('zh'))).toHaveLength(1);
  expect(learnedWith(withTerms(lexiconOf('zh'), rejection))).toEqual([]);
});

test('puts every segment of any text in exactly one bead', () => {
  const segment = fc.string({
    unit: fc.constantFrom(
      '电机',
      'motor ',
      '12 ',
      '7 ',
      '。',
      ',',
      '𠮷',
      'モータ',
      '[0001]',
      'constructor',
      ' ',
    ),
    maxLength: 8,
  });
  const side = fc.array(segment, { maxLength: 150, size: 'max' });
  fc.assert(
    fc.property(
      side,
      side,
      fc.constantFrom(...ALIGNMENT_METHODS),
      fc.constantFrom('zh', 'ja'),
      (source, target, method, lang) => {
        const beads = align(source, target, { method }, lang);
        expect(beads.flatMap((bead) => bead.source)).toEqual(range(0, source.length));
        expect(beads.flatMap((bead) => bead.target).sort((a, b) => a - b)).toEqual(range(0, target.length));
        expect(beads.filter(({ confidence }) => !(confidence >= 0 && confidence <= 1))).toEqual([]);
      },
    ),
    {
      seed: 1,
      numRuns: 40,
      examples: [
        [[], [], 'combined', 'zh'],
        [[], Array(200).fill('a'), 'combined', 'zh'],
        [Array(200).fill(''), [''], 'combined', 'zh'],
      ],
    },
  );
});
