import fc from 'fast-check';
import { distance } from 'fastest-levenshtein';
import { expect, test } from 'vitest';
import { Ruler } from './edit-distance.ts';
import { buildFuzzyBlock } from './fuzzy-block.ts';
import { scanAll, searchFrames, searchIndex } from './fuzzy-search.ts';
import { toSymbols } from './symbols.ts';

function blocksOf(keys, size) {
  const blocks = [];
  for (let firstId = 0; firstId < keys.length; firstId += size)
    blocks.unshift({ firstId, block: buildFuzzyBlock(keys.slice(firstId, firstId + size)) });
  return blocks;
}

/** Shares no code with the index but the symbols. */
function bruteForce(keys, { key, threshold, limit }) {
  const query = toSymbols(key);
  return keys
    .map(toSymbols)
    .map((text, id) => {
      const longer = Math.max(text.length, query.length);
      return { id, similarity: query ? Math.floor((100 * (longer - distance(text, query))) / longer) : 0 };
    })
    .filter(({ similarity }) => similarity >= threshold)
    .sort((a, b) => b.similarity - a.similarity || b.id - a.id)
    .slice(0, limit);
}

const edited = (text, edits) =>
  edits.reduce(
    (result, [at, cut, added]) =>
      result.slice(0, at % (result.length + 1)) + added + result.slice((at % (result.length + 1)) + cut),
    text,
  );

test.each([
  ['few letters, which repeat their pairs', '板孔轴', 12],
  ['numbers and punctuation', '板孔轴盖设于上のに1(),。', 30],
  [
    'long texts of many letters',
    String.fromCharCode(...Array.from({ length: 300 }, (_, i) => 0x4e00 + i)),
    110,
  ],
])('the index finds the same best matches as a full scan: %s', (_, alphabet, maxLength) => {
  const text = (longest) =>
    fc.string({ unit: fc.constantFrom(...alphabet), maxLength: longest, size: 'max' });
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), text(2)), { maxLength: maxLength / 2, size: 'max' });
  let found = 0;
  fc.assert(
    fc.property(
      text(maxLength),
      fc.array(edits, { maxLength: 40, size: 'max' }),
      fc.record({ threshold: fc.integer({ min: 50, max: 100 }), limit: fc.integer({ min: 1, max: 12 }) }),
      fc.integer({ min: 3, max: 20 }),
      (key, variants, options, blockSize) => {
        const keys = variants.map((changes) => edited(key, changes));
        const [blocks, search] = [blocksOf(keys, blockSize), { key, ...options }];
        const expected = bruteForce(keys, search);
        expect(searchIndex(blocks, search)).toEqual(expected);
        expect(scanAll(blocks, search)).toEqual(expected);
        found += expected.length;
      },
    ),
    { numRuns: 300 },
  );
  expect(found).toBeGreaterThan(100);
});

test('numbers and punctuation do not count as differences', () => {
  expect(toSymbols("如图2所示,壳体(10a')长0.5mm。")).toBe(toSymbols('如图15所示壳体s30长7mm'));
  expect(toSymbols('≥5%')).not.toBe(toSymbols('≤5%'));
});

test('a frame finds the sentence whose parts have other names, however long', () => {
  const blocks = blocksOf(['壳体(1)覆盖开口(2)。', '壳体(1)具有开口(2)。', '没有标号。'], 2);
  expect(searchFrames(blocks, '第1半导体封装基板(30)具有环形定位凹槽(31)', 3).map(({ id }) => id)).toEqual([
    1,
  ]);
});

test('a ruler still measures after another is made', () => {
  const [first, second] = [new Ruler('底座具有凹槽'), new Ruler('盖板')];
  const symbols = Uint16Array.from('底座具有凹槽', (character) => character.charCodeAt(0));
  expect([first, second].map((ruler) => ruler.score(symbols, 0, 6, 50))).toEqual([100, -1]);
});
