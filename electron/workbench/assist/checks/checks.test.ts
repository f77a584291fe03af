import { describe, expect, test } from 'vitest';
import { formatMessage } from '../../../../shared/message.ts';
import { detectLanguage } from '../../../engine/languages/index.ts';
import { confirmSegment } from '../../tasks/drafts/drafts.ts';
import { decide, documentOf } from '../terms/testing.ts';
import { testWorkspace } from '../../testing.ts';
import { checkDocument, dismissFinding } from './check-document.ts';
import { updateCheckSettings } from './check-settings.ts';
import { openTextChecker } from './check-texts.ts';

// All text here is invented.
const said = (flags) => flags.map(({ message }) => formatMessage(message));

async function check(source, target, db = testWorkspace()) {
  return said((await openTextChecker(db, 'none'))(detectLanguage(source), { source, target }));
}

async function checkAll(text, drafts, rule = /./) {
  const db = testWorkspace();
  const { findings } = await checkDocument(db, documentOf(db, text, drafts).documentId);
  return said(findings.filter((finding) => rule.test(finding.rule)));
}

test.each([
  ['底座（１０）具有孔（１２ａ、１２ｂ）。', 'The base (10) has holes (12a, 12b).', []],
  ['基板１０は電極１２を備える。', 'The substrate (10) has an electrode 12.', []],
  [
    '三个孔相距1,000 mm，重5万吨，共2层。',
    'The 3 holes are 1000 mm apart, weigh 50,000 tons, in two layers.',
    [],
  ],
  ['底座(10)具有孔(12)。', 'The base (10) has a hole (13).', ['Sign 12 has become 13.']],
  ['基板１０は電極１２を備える。', 'The substrate 10 has an electrode 21.', ['Sign 12 has become 21.']],
  ['底座(10)具有孔(12)。', 'The base (10) has a hole.', ['Sign 12 is missing from the English.']],
  ['底座具有孔。', "The base has a hole (12').", ["Sign 12' is not in the source."]],
  ['厚度为0.5 mm。', 'The thickness is 5 mm.', ['The number 0.5 has become 5.']],
  [
    '底座具有孔。',
    'The base，with a 孔.',
    ['“，” is a full-width character or mark.', '“孔” is still untranslated.'],
  ],
  ['底座具有孔。', 'The «底座» has a «孔».', ['2 slots are still open.']],
  ['H⟦1⟩2⟨1⟧O', 'H⟦1⟩2O⟦2⟧', ['Tag ⟨1⟧ is missing from the English.', 'Tag ⟦2⟧ is one too many.']],
  ['H⟦1⟩2⟨1⟧O', 'H⟨1⟧2⟦1⟩O', ['Tag ⟨1⟧ is out of order.']],
  [
    '子像素可滑动地保持在其间，并接收光。',
    'The subpixel is slidably held therebetween, and recieves light.',
    ['“recieves” may be misspelled.'],
  ],
])('%s → %s', async (source, target, expected) => {
  expect(await check(source, target)).toEqual(expected);
});

test('a sign in the place of another is found, though both are still there', async () => {
  const source = '底座(1)具有孔(2)，孔(2)位于底座(1)中央。';
  expect(await check(source, 'A base (1) has a hole (2), and the hole (1) is in the base (1).')).toContain(
    'Sign 1 may stand where 2 belongs.',
  );
  expect(await check(source, 'A base (1) has a hole (2) located in the center of the base.')).toEqual([]);
});

test('approved terms must be used, rejected ones must not, and both are spelled right', async () => {
  const db = testWorkspace();
  decide(db, '导光板', 'lightguide plate', 'approved');
  decide(db, '导光板', 'plate', 'rejected');
  decide(db, '板', 'board', 'approved');
  expect(await check('導光板發光。', 'The lightguide plates glow.', db)).toEqual([]);
  expect(await check('導光板發光。', 'The guide glows.', db)).toEqual([
    '導光板 should be “lightguide plate”.',
  ]);
  expect(await check('導光板發光。', 'The plate glows.', db)).toEqual([
    '“plate” was rejected or is forbidden for 導光板.',
  ]);
  expect(await check('基板發光。', 'The substrate glows.', db)).toEqual([]);
});

describe('across a document', () => {
  test('two names for a sign, two translations of a source, and empty segments', async () => {
    const text = '底座(1)呈圆形。底座(1)呈圆形。支架(1)很轻。甲。乙。';
    const drafts = ['The base (1) is round.', 'The stand (1) is round.', 'The bracket (1) is light.'];
    expect(await checkAll(text, drafts)).toEqual([
      'Sign 1 is “stand” here and “base” elsewhere.',
      'Segment 1 has the same source and another translation.',
      'Already in the source: sign 1 is both 底座 and 支架, so “base” and “bracket”.',
      '2 segments from here on have no English.',
    ]);
  });

  test('an unedited fuzzy match is flagged until it is dismissed', async () => {
    const db = testWorkspace();
    updateCheckSettings(db, { profile: 'none' });
    const { documentId, segments } = documentOf(db, '底座呈方形。');
    const target = 'The base is round.';
    confirmSegment(db, {
      segmentId: segments[0].id,
      target,
      origin: { kind: 'fuzzy', score: 80, text: target },
    });
    const { findings } = await checkDocument(db, documentId);
    expect(findings).toMatchObject([{ rule: 'unedited-match', dismissed: false }]);
    dismissFinding(db, documentId, findings[0].key, true);
    expect((await checkDocument(db, documentId)).findings).toMatchObject([{ dismissed: true }]);
  });

  test('the abstract alone is held to its length, parentheses and wording', async () => {
    const drafts = [
      'Abstract',
      'The present invention has a base 10.',
      'Technical Field',
      'The present invention has a base 10.',
    ];
    expect(
      await checkAll('【要約】\n本発明は台１０を備える。\n【技術分野】\n本発明は台１０を有する。', drafts),
    ).toEqual([
      'The abstract has 7 words; aim for 50 to 150 (PCT Rule 8.1).',
      'In an abstract, sign 10 belongs in parentheses.',
      'Avoid “The present invention” in an abstract.',
    ]);
    expect(await checkAll('底座呈圆形。', ['word '.repeat(150)], /^abstract/)).toEqual([]);
    expect(await checkAll('底座呈圆形。', ['word '.repeat(151)], /^abstract/)).toHaveLength(1);
  });
});

describe('claims', () => {
  const SOURCE =
    '1. 一种灯，包括底座和第一电极、第二电极。\n2. 根据权利要求1所述的灯，所述底座呈圆形。\n3. 根据权利要求1或2所述的灯，所述弹簧抵接所述第一电极。';
  const ENGLISH = [
    '1. A lamp comprising a base and first and second electrodes.',
    '2. The lamp of claim 1, wherein the base is round.',
    '3. The lamp of claim 1 or 2, wherein a spring abuts the first electrode.',
  ];
  const withClaim = (index, text) => check(SOURCE, ENGLISH.with(index, text).join('\n'));

  test('sound claims pass', async () => expect(await withClaim(0, ENGLISH[0])).toEqual([]));

  test.each([
    [1, '2. The lamp of claim 1. The base is round.', 'Claim 2 must be one sentence.'],
    [
      1,
      '4. The lamp of claim 1, wherein the base is round.',
      'The English should start with the claim’s number, 2.',
    ],
    [
      2,
      '3. The lamp of claim 2, wherein a spring abuts the first electrode.',
      'Claim 3 depends on 1, 2 in the source, and on 2 in the English.',
    ],
    [1, '2. The lamp of claim 1, wherein the stand is round.', '“the stand” has no antecedent.'],
    [
      2,
      '3. The lamp of claim 1 or 2, wherein the spring abuts the first electrode.',
      'Already in the source: “the spring” (弹簧) has no antecedent.',
    ],
  ])('claim %i as “%s”', async (index, text, message) =>
    expect(await withClaim(index, text)).toContain(message),
  );

  test('Japanese claims, with faults that are already in the source', async () => {
    const text =
      '【請求項１】\n基板を備える装置。\n【請求項３】\n前記基板は円形である、請求項１～３のいずれかに記載の装置。';
    const drafts = [
      '[Claim 1]',
      'A device comprising a substrate.',
      '[Claim 3]',
      'The device of any of claims 1 to 3, wherein the substrate is round.',
    ];
    expect(await checkAll(text, drafts, /^claim/)).toEqual([
      'Already in the source: claim 3 follows claim 1.',
      'Already in the source: claim 3 depends on claim 3, which does not come before it.',
    ]);
  });
});
