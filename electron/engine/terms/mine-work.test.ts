import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type SourceLang, textAt } from '../../../shared/text.ts';
import { english } from '../languages/en/index.ts';
import { languages } from '../languages/index.ts';
import type { Lesson, WordLink } from '../text/lesson.ts';
import { citationForm } from './sightings.ts';
import { englishGrammar, sourceGrammar } from './grammar.ts';
import { indexTranslations, noveltyOf } from './known-pairs.ts';
import { mineWork } from './mine-work.ts';
import { findNounPhrases } from './noun-phrases.ts';
import { findPartNames } from './part-names.ts';

// All sentences are invented.

const lexiconOf = (entries: Record<string, string>) => ({
  translations: (key: string) =>
    Object.hasOwn(entries, key) ? indexTranslations([entries[key]]) : undefined,
});

/** One clause. `links` is like "齒輪=gear 馬達=motor", and links every such pair of words. */
function lesson(lang: SourceLang, source: string, target: string, links = ''): Lesson {
  const tokens = { source: languages[lang].tokenize(source), target: english.tokenize(target) };
  const wanted = links.split(' ');
  const linked = tokens.source.flatMap(({ text }, i) =>
    tokens.target.flatMap(({ key }, j): WordLink[] => (wanted.includes(`${text}=${key}`) ? [[i, j]] : [])),
  );
  return { id: 0, source, target, isTitle: false, clauses: [{ ...tokens, links: linked, confidence: 1 }] };
}

function mine(method: string, lang: SourceLang, sentences: string[][], entries = {}) {
  const lessons = sentences.map(([source, target, links]) => lesson(lang, source, target, links));
  const found = mineWork({ id: 1, lang, domains: [], lessons }, lexiconOf(entries))
    .filter(({ methods }) => methods.some((each) => each === method))
    .map(
      ({ lesson, source, target }) =>
        `${textAt(lesson.source, source)}=${citationForm(lesson.target, target)}`,
    );
  return [...new Set(found)].sort();
}

test('a clear mention of a sign settles where its name starts in an unclear one', () => {
  const found = mine('signs', 'zh', [
    ['用於轉動支撐桿(2)', 'for turning support rods (2)'],
    ['所述支撐桿(2)很長', 'the support rod (2) is long'],
  ]);
  expect(found).toEqual(['支撐桿=support rod']);
});

test('word links settle where a name starts', () => {
  const sentence = ['馬達驅動齒輪(3)', 'a motor drives a gear (3)', '馬達=motor 驅動=drives 齒輪=gear'];
  expect(mine('signs', 'zh', [sentence])).toEqual(['齒輪=gear']);
});

test('reads bare Japanese signs, and a name with and without its ordinal', () => {
  const sentence = [
    '前記第1の電極20は絶縁層30に接する。',
    'The first electrode 20 touches the insulating layer 30.',
  ];
  expect(mine('signs', 'ja', [sentence])).toEqual([
    '第1の電極=first electrode',
    '絶縁層=insulating layer',
    '電極=electrode',
  ]);
});

test('takes no number of a step for a sign', () => {
  const sentence = ['取得一影像(101)；', 'acquiring an image (101);', '取得=acquiring 影像=image'];
  expect(mine('signs', 'zh', [sentence])).toEqual([]);
});

test('pairs the maximal repeats of a title and an abstract blindly, but not known ones', () => {
  const sentences = [
    ['光阻組成物及其方法', 'Photoresist Composition and Method Thereof'],
    ['一種光阻組成物', 'A photoresist composition'],
    ['該方法', 'the method'],
  ];
  expect(mine('repeats', 'zh', sentences, { 方法: 'method' })).toEqual([
    '光阻組成物=photoresist composition',
  ]);
});

test('joins neighbouring known pairs, and joins the joins', () => {
  const entries = { 液晶: 'liquid crystal', 显示: 'display', 装置: 'device', 驱动: 'drive' };
  expect(
    mine('joins', 'zh', [['一種液晶顯示驅動裝置', 'a liquid crystal display drive device']], entries),
  ).toEqual(
    expect.arrayContaining([
      '液晶顯示=liquid crystal display',
      '液晶顯示驅動裝置=liquid crystal display drive device',
    ]),
  );
  expect(mine('joins', 'zh', [['液晶的裝置', 'a liquid crystal in a device']], entries)).toEqual([]);
});

test('finds a linked phrase that is neither signed nor repeated', () => {
  const sentence = [
    '加入一種金屬催化劑',
    'adding a metal catalyst',
    '加入=adding 金屬=metal 催化劑=catalyst',
  ];
  expect(mine('phrases', 'zh', [sentence])).toEqual(['金屬催化劑=metal catalyst']);
});

test('pairs what the links leave over', () => {
  const sentence = ['加入乙醇', 'add ethanol', '加入=add'];
  expect(mine('leftovers', 'zh', [sentence])).toEqual(['乙醇=ethanol']);
});

test.each([
  ['液晶', 'liquid crystal', 'known'],
  ['led液晶显示', 'led liquid crystal display', 'composed'],
  ['显示液晶', 'liquid crystal display', 'composed'],
  ['液晶显示', 'liquid crystal', 'new'],
  ['液晶', 'liquid crystal display', 'new'],
])('%s and %s is %s', (source, target, novelty) => {
  expect(noveltyOf(lexiconOf({ 液晶: 'liquid crystal', 显示: 'display' }), source, target)).toBe(novelty);
});

const textOf = (pieces: string) =>
  fc
    .array(
      fc.oneof(
        { weight: 9, arbitrary: fc.constantFrom(' ', ...pieces.split('|')) },
        fc.string({ unit: 'grapheme', maxLength: 2 }),
      ),
      { maxLength: 30, size: 'max' },
    )
    .map((parts) => parts.join(''));
const MARKS = "(|)|（|）|(1)|(2a, 3)|1|20|-|'|/|,|、|。|𠮷|😀|LED|";

test.each(['zh', 'ja'] as const)(
  'any %s text gives terms inside it, under the keys of their text',
  (lang) => {
    const sources = textOf(`${MARKS}第|第一|の|的|所述|電極|連接|上|レンズ|を`);
    const targets = textOf(`${MARKS}the |first |electrodes |lens|and |connects |FIG. `);
    const links = fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 30, size: 'max' });
    fc.assert(
      fc.property(sources, targets, links, (source, target, numbers) => {
        const made = lesson(lang, source, target);
        const [clause] = made.clauses;
        if (clause.source.length > 0 && clause.target.length > 0)
          clause.links = numbers.map(([i, j]) => [i % clause.source.length, j % clause.target.length]);
        for (const [grammar, tokens] of [
          [sourceGrammar(languages[lang]), clause.source],
          [englishGrammar, clause.target],
        ] as const) {
          const spans = [
            ...findPartNames(grammar, tokens).map(({ name }) => name),
            ...findNounPhrases(grammar, tokens),
          ];
          for (const { start, end } of spans) expect(start).toBeLessThan(end);
        }
        const work = { id: 1, lang, domains: [], lessons: [made, { ...made }] };
        for (const found of mineWork(work, lexiconOf({ 电极: 'electrode', 電極: 'electrode' }))) {
          expect(languages[lang].key(textAt(source, found.source))).toBe(found.source.key);
          expect(english.key(citationForm(target, found.target))).toBe(found.target.key);
          expect(found.chance).toBeGreaterThanOrEqual(0);
        }
      }),
      { numRuns: 300 },
    );
  },
);
