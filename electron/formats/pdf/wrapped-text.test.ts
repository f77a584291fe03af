import { expect, test } from 'vitest';
import { withScriptsInLine } from './raised-text.ts';
import { rowsOf } from './rows.ts';
import { readText } from './wrapped-text.ts';

const read = (...lines) => readText(lines.join('\n')).paragraphs.map(({ source }) => source);

test('lines are joined across a page, without its head and number', () => {
  const lines = [
    '技术领域',
    '[0001] 本实用新型涉及一种风扇，该风扇包括支架10、装在所',
    '述支架10上的电机20以及由所述电机20驱动旋转的多个叶',
    '',
    '3',
    'CN 212345678 U 说 明 书 2/5 页',
    '',
    '片30。',
    '[0002] 电机20是直流电机。',
  ];
  expect(read(...lines)).toEqual([lines[0], lines[1] + lines[2] + lines[7], lines[8]]);
  expect(readText(lines.join('\n')).notes[1].values).toMatchObject({ count: 2 });
});

test('Japanese loses its margin numbers, and keeps its headings and the elements of a claim', () => {
  const line = 'ファンは、支柱と、支柱に取り付けられたモータとを備え';
  const lines = Array.from({ length: 21 }, (_, i) => (i % 10 === 9 ? `${line} ${i + 1}` : line));
  const claim = ['【請求項１】', '支柱と、', 'モータと、', 'を備えるファン。'];
  expect(read(...lines, 'る。', '(3) JP 2020-123456 A 2020.1.9', ...claim)).toEqual([
    `${line.repeat(21)}る。`,
    ...claim,
  ]);
});

test('English words are mended, and a table keeps its numbers', () => {
  expect(
    read(
      '[0001] The fan has a stand 10, a motor 20 that is mounted on the',
      'stand 10, and several blades 30 which are driven by the said mo-',
      'tor 20, at the speeds below:',
      '10',
      '20',
      '30',
    ),
  ).toEqual([
    expect.stringMatching(/on the stand 10, .* said motor 20, at the speeds below:$/),
    '10',
    '20',
    '30',
  ]);
});

test.each([
  [['一种用于驱动风扇叶片旋转的直流电机及其控制方法', '本发明涉及一种电机，尤其涉及直流电机。']],
  [
    [
      '一种用于驱动风扇叶片旋转的直流电机',
      '一种风扇、风扇支架及其制造方法和用途',
      '一种用于驱动水泵叶轮旋转的交流电机',
    ],
  ],
  [
    [
      '支柱の上端に取り付けられた直流モータと、',
      '前記モータによって駆動される複数の羽根と、',
      'を備えるファン。',
    ],
  ],
])('lines that were written as lines stay so', (lines) => {
  expect(read(...lines)).toEqual(lines);
});

test("a PDF's scripts stay in their line, however high they stand", () => {
  const at = (left, right, text, y = 100, size = 10) => ({ text, left, right, y, size });
  const fragments = [
    at(0, 200, '上の行', 86),
    at(0, 50, '圧力は１０'),
    at(50, 56, '－', 94.5, 6),
    at(56, 62, '３', 94.5, 6),
    at(62, 100, 'Ｐａ、ｄ'),
    at(100, 110, 'max', 102, 6),
    at(110, 130, 'である'),
  ];
  expect(rowsOf(withScriptsInLine(fragments)).map(({ text }) => text)).toEqual([
    '上の行',
    '圧力は１０⁻³Ｐａ、ｄ_{max}である',
  ]);
});

test.each([
  ['1×10', '18', '个。', '1×10¹⁸个。'],
  ['大约10', '-3', '帕。', '大约10⁻³帕。'],
  ['大约10', '4', '个。', '大约10 4个。'],
  ['一份CO', '2', '气体。', '一份CO 2气体。'],
  ['大约是', '80', '℃。', '大约是80℃。'],
  ['大约是1', '10', '毫米。', '大约是1毫米。'],
])('a number on a line of its own may be a value: %s %s %s', (before, number, after, joined) => {
  const lines = [
    '[0001] 本实用新型涉及一种风扇，该风扇包括支架、装在所',
    '述支架上的电机以及多个叶片，其中所测得的数值为',
  ];
  expect(read(lines[0], lines[1] + before, number, after)).toEqual([lines.join('') + joined]);
});
