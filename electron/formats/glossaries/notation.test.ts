import { expect, test } from 'vitest';
import { readNotation } from './notation.ts';

const read = (lang, text, notation = 'auto') => readNotation([{ lang, text }], notation);
const texts = (terms) => terms.map(({ text, abbreviation }) => (abbreviation ? `${text}*` : text));

test.each([
  ['en', 'Drying, heat', ['heat drying']],
  ['en', 'liquid crystal; thermotropic', ['thermotropic liquid crystal']],
  ['en', 'inertia, moment of', ['moment of inertia']],
  ['en', 'LCD (=liquid crystal display)', ['liquid crystal display', 'LCD*']],
  ['en', 'liquid crystal display {= LCD}', ['liquid crystal display', 'LCD*']],
  ['en', 'PCB｛printed circuit board｝', ['printed circuit board', 'PCB*']],
  ['en', 'thin film transistor (TFT)', ['thin film transistor', 'TFT*']],
  ['en', 'first in, first out{=FIFO}', ['first in, first out', 'FIFO*']],
  ['en', 'guide rail; guide track', ['guide rail', 'guide track']],
  ['en', 'pin; peg; dowel', ['pin', 'peg', 'dowel']],
  [
    'en',
    'colo(u)r [filter] wheel',
    ['colour filter wheel', 'colour wheel', 'color filter wheel', 'color wheel'],
  ],
  ['en', 'poly(vinyl acetate)', ['poly(vinyl acetate)']],
  ['en', 'iron (III) oxide', ['iron (III) oxide']],
  ['en', 'benzo[a]pyrene', ['benzo[a]pyrene']],
  ['en', '1,2-dichloroethane', ['1,2-dichloroethane']],
  ['en', 'lymph gland {lymphatic gland}', ['lymph gland', 'lymphatic gland']],
  [
    'en',
    'RAM {random access memory; random-access store}',
    ['random access memory', 'RAM*', 'random-access store'],
  ],
  ['en', 'cell {biology}', ['cell']],
  ['en', 'pitch {of a screw}', ['pitch']],
  ['en', '*fork', ['fork']],
  ['en', 'A* search', ['A* search']],
  ['en', 'voltage V_{th}', ['voltage V_{th}']],
  ['zh', '分支, *衍生', ['分支', '衍生']],
  ['zh', 'A*算法', ['A*算法']],
  ['zh', '鍵（值）表（格）', ['鍵值表格', '鍵值表', '鍵表格', '鍵表']],
  ['zh', '黃[土]風', ['黃土風', '黃風']],
  ['zh', '鼠【魚+銜】', ['鼠【魚+銜】', '鼠魚銜']],
  ['zh', '【口咢】唑', ['㗁唑', '口咢唑']],
  ['zh', '1.外殼,機殼;2.罩', ['外殼', '機殼', '罩']],
  ['zh', '1,2-二氯乙烷', ['1,2-二氯乙烷']],
  ['zh', '聚(乙酸乙烯酯)', ['聚(乙酸乙烯酯)']],
])('%s: %s', (lang, cell, expected) => {
  const { terms, readings } = read(lang, cell);
  expect(texts(terms)).toEqual(expected);
  expect(readings).toBeUndefined();
  expect(terms.map(({ usage }) => usage)).toEqual(
    expected.map((_, i) => (i === 0 ? 'preferred' : 'admitted')),
  );
});

test('notes leave the terms, and the cells are kept', () => {
  const cells = [
    { lang: 'zh', text: '【機】軸頸{舊譯}' },
    { lang: 'en', text: 'journal (of a shaft)' },
  ];
  const { terms, note, raw } = readNotation(cells, 'auto');
  expect([texts(terms), note, raw]).toEqual([
    ['軸頸', 'journal'],
    '舊譯; 機; of a shaft',
    '【機】軸頸{舊譯} | journal (of a shaft)',
  ]);
});

test('a cell with two readings keeps what is certain, and lists them', () => {
  const nematic = read('zh', '向列的(液晶)，絲狀的');
  expect(texts(nematic.terms)).toEqual(['向列的', '絲狀的']);
  expect(nematic.readings.map(texts)).toEqual([
    ['向列的', '絲狀的'],
    ['向列的', '向列的液晶', '絲狀的'],
    ['向列的', '液晶', '絲狀的'],
  ]);
  const valve = read('en', 'valve; gate');
  expect(texts(valve.terms)).toEqual(['valve; gate']);
  expect(valve.readings.map(texts)).toEqual([['valve', 'gate'], ['gate valve']]);
});

test('the user can say that separators part synonyms, or that there is no notation', () => {
  expect(texts(read('en', 'valve; gate', 'lists').terms)).toEqual(['valve', 'gate']);
  expect(texts(read('zh', '黃[土]風', 'none').terms)).toEqual(['黃[土]風']);
});
