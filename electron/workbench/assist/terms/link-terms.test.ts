import fc from 'fast-check';
import { expect, test } from 'vitest';
import { overlaps, textAt } from '../../../../shared/text.ts';
import { undoAction } from '../../store/history/actions.ts';
import { decidePair } from '../../tasks/review/decisions.ts';
import { testWorkspace } from '../../testing.ts';
import { linkTerms } from './link-terms.ts';

// All sentences are invented.

const lit = (db, source, target, lang = 'zh') =>
  linkTerms(db, { lang }, source, target).map(
    (link) => `${textAt(source, link.source)}=${textAt(target, link.target)}`,
  );

const decide = (db, status, source, target) => decidePair(db, { lang: 'zh', status, source, target });

test('a changed unit is not lit as a pair', () => {
  const source = '厚度為0.5mm至2mm。';
  const links = linkTerms(testWorkspace(), { lang: 'zh' }, source, 'It has a thickness of 0.5 cm to 2 m.');
  expect(links.map((link) => source.slice(link.source.start, link.source.end))).toEqual(['厚度']);
  expect(lit(testWorkspace(), '厚さは5μmである。', 'The thickness is 5 mm.', 'ja')).toEqual([
    '厚さ=thickness',
  ]);
});

test('whole terms are lit by word links alone, in any script', () => {
  expect(
    lit(
      testWorkspace(),
      '溫度感測器設置於冷卻水管內。',
      'The temperature sensor is disposed in the cooling water pipe.',
    ),
  ).toEqual(['溫度感測器=temperature sensor', '冷卻水管=cooling water pipe']);
});

test('a shared reference sign pairs names that no dictionary has, in either order', () => {
  expect(
    lit(testWorkspace(), '甲乙（１０）具有丙丁(12)。', 'A blim (12) is formed in the zork wheel (10).'),
  ).toEqual(['甲乙=zork wheel', '丙丁=blim']);
});

test('each of 400 signs is paired with its own, also while the English is half typed', () => {
  const parts = Array.from({ length: 400 }, (_, n) => [
    n + 1,
    ...[
      ['壳体', 'housing'],
      ['弹簧', 'spring'],
    ][n % 2],
  ]);
  const source = parts.map(([sign, name]) => `${name}（${sign}）`).join('、');
  const db = testWorkspace();
  for (const typed of [parts, parts.slice(0, 150)]) {
    const target = typed.map(([sign, , name]) => `a ${name} (${sign})`).join(', ');
    const signs = linkTerms(db, { lang: 'zh' }, source, target).map((link) => [
      parseInt(source.slice(link.source.end + 1)),
      parseInt(target.slice(link.target.end + 2)),
    ]);
    expect(signs).toEqual(typed.map(([sign]) => [sign, sign]));
  }
});

test('an article is not lit as a term', () => {
  const db = testWorkspace();
  decide(db, 'approved', '一', 'first');
  expect(lit(db, '提供一方法。', 'A method is provided.')).toEqual(['方法=method']);
});

test('該 is no part of the name after it', () => {
  expect(lit(testWorkspace(), '該車架應該很輕。', 'The frame should be light.')).toEqual(['車架=frame']);
});

test('Japanese terms are lit by their sound and their kanji', () => {
  expect(
    lit(
      testWorkspace(),
      '前記トランジスタは半導体基板に設けられる。',
      'The transistor is provided on the semiconductor substrate.',
      'ja',
    ),
  ).toEqual(['トランジスタ=transistor', '半導体基板=semiconductor substrate']);
});

test('half-typed English lights what it has reached, and nothing else', () => {
  const db = testWorkspace();
  decide(db, 'approved', '导光板', 'light guide plate');
  const source = '弹簧抵接导光板。';
  expect(lit(db, source, '')).toEqual([]);
  expect(lit(db, source, 'The')).toEqual([]);
  expect(lit(db, source, 'The spring ab')).toEqual(['弹簧=spring']);
  expect(lit(db, source, 'The spring abuts the light guide pl')).toEqual([
    '弹簧=spring',
    '导光板=light guide pl',
  ]);
});

test('an approved pair is forced against the dictionary, and may be part of a longer term', () => {
  const db = testWorkspace();
  decide(db, 'approved', '弹簧', 'zork');
  expect(lit(db, '弹簧很长。', 'The spring is as long as the zorks.')).toEqual(['弹簧=zorks']);
  expect(lit(db, '第一弹簧(3)很长。', 'The first zork (3) is long.')).toEqual(['第一弹簧=first zork']);
});

test('an approved term with marks in it is found', () => {
  const db = testWorkspace();
  decide(db, 'approved', '甲乙', 'I/O zork');
  expect(lit(db, '设有甲乙。', 'An I/O zork is provided.')).toEqual(['甲乙=I/O zork']);
});

test('a rejected pair is not lit, even by its sign, until that is undone', () => {
  const db = testWorkspace();
  const texts = ['彈簧(3)抵接齒輪(4)。', 'The springs (3) abut the gear (4).'];
  const rejection = decide(db, 'rejected', '弹簧', 'spring');
  expect(lit(db, ...texts)).toEqual(['齒輪=gear']);
  undoAction(db, rejection.id);
  expect(lit(db, ...texts)).toEqual(['彈簧=springs', '齒輪=gear']);
});

test('a very long segment is linked without overlaps', () => {
  const links = linkTerms(
    testWorkspace(),
    { lang: 'zh' },
    '弹簧(3)抵接齿轮(4)，'.repeat(150),
    'the spring (3) abuts the gear (4), '.repeat(150),
  );
  expect(links.length).toBeGreaterThan(250);
  expect(
    links.filter((a) =>
      links.some((b) => a !== b && (overlaps(a.source, b.source) || overlaps(a.target, b.target))),
    ),
  ).toEqual([]);
});

test('every beginning of the English, and any other text, gives links inside both texts', () => {
  const db = testWorkspace();
  decide(db, 'approved', '开口', 'opening');
  function check(source, target) {
    const isWithin = ({ start, end }, text) => start >= 0 && start < end && end <= text.length;
    const links = linkTerms(db, { lang: 'zh' }, source, target);
    expect(links.filter((link) => !isWithin(link.source, source) || !isWithin(link.target, target))).toEqual(
      [],
    );
  }
  const english = 'As shown in FIG. 2, the T-shaped housing (10) has an opening (12) beside the atomizer';
  for (let typed = 0; typed <= english.length; typed++)
    check('如圖2所示，T形殼體(10)在霧化芯旁具有開口(12)。', english.slice(0, typed));
  const text = (...pieces) =>
    fc
      .array(
        fc.oneof(
          fc.constantFrom(...pieces, '(1)', '-', ' ', '⟦1⟩'),
          fc.string({ unit: 'grapheme', maxLength: 2 }),
        ),
      )
      .map((parts) => parts.join(''));
  fc.assert(fc.property(text('开口', '管', '内', '的'), text('opening ', 'pipe ', 'the ', '«管»'), check));
});
