import { expect, test } from 'vitest';
import { languages } from '../../../engine/languages/index.ts';
import { setPatent } from './set-patent.ts';

/** Each row is a segment: its paragraph, its source and its English. */
const set = (lang, rows) =>
  setPatent(
    languages[lang],
    rows.map(([paragraph, source, target], id) => ({ id, paragraph, source, target })),
  ).map(({ style, label, text }) => [style, label, text].filter(Boolean).join('|'));

test('a Chinese patent gets its title, headings, numbers and indented claims', () => {
  expect(
    set('zh', [
      [0, '风扇', 'Fan'],
      [1, '权利要求书', 'Claims'],
      [2, '1.一种风扇，包括：支架；', '1. A fan, comprising: a stand;'],
      [2, '和电机。', 'and a motor.'],
      [3, '2.根据权利要求1所述的风扇，比例为1:2。', '2. The fan of claim 1, with a ratio of 1:2.'],
      [4, '技术领域', 'Technical Field'],
      [5, '[0001] ', ''],
      [5, '涉及风扇。', 'It relates to fans.'],
    ]),
  ).toEqual([
    'Title|Fan',
    'Heading1|Claims',
    'Claim|1.|A fan, comprising:',
    'ClaimElement|a stand; and',
    'ClaimElement|a motor.',
    'Claim|2.|The fan of claim 1, with a ratio of 1:2.',
    'Heading2|Technical Field',
    'NumberedParagraph|[0001]|It relates to fans.',
  ]);
});

test('a Japanese number on a line of its own joins its text', () => {
  expect(
    set('ja', [
      [0, '【請求項１】', '[Claim 1]'],
      [1, '支柱を備えるファン。', 'A fan comprising a stand.'],
      [2, '【発明の効果】', 'Effects'],
      [3, '【０００１】', '[0001]'],
      [4, '静かである。', 'It is quiet.'],
    ]),
  ).toEqual([
    'Claim|[Claim 1]|A fan comprising a stand.',
    'Heading2|Effects',
    'NumberedParagraph|[0001]|It is quiet.',
  ]);
});
