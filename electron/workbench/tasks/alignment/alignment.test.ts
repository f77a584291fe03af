import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textAt } from '../../../../shared/text.ts';
import { latinKey } from '../../../engine/sentences/latin.ts';
import { listImports } from '../../data/imports/import-rows.ts';
import { alignClauses, alignSentences } from '../../models/sentences/align-text.ts';
import { workspaceLexicon } from '../../models/sentences/aligner-terms.ts';
import { unwatched } from '../../store/job.ts';
import { decidePair } from '../review/decisions.ts';
import { testFile, testWorkspace } from '../../testing.ts';
import { alignDocuments } from './align-documents.ts';
import { changeAlignment, openAlignment } from './alignments.ts';
import { commitAlignments } from './commit.ts';
import { pairByName } from './pair-files.ts';
import { realign } from './rows.ts';

// All text here is invented.

const SOURCE = ['底座(1)支撑灯罩(2)。', '电机(3)驱动风扇(4)。', '开关(5)控制电流。'];
const TARGET = [
  'A base (1) supports a lampshade (2).',
  'A motor (3) drives a fan (4).',
  'A switch (5) controls the current.',
];

const textsOf = (align, lang, source, target) =>
  align(testWorkspace(), lang, source, target).map((pair) => [
    textAt(source, pair.source),
    textAt(target, pair.target),
  ]);
const row = (source, target, more?) => ({ source, target, confidence: null, pinned: false, ...more });
const unitsOf = (db) => db.prepare('SELECT source, target, confidence FROM units ORDER BY id').all();

async function aligned() {
  const db = testWorkspace();
  const files = [testFile('english.txt', TARGET.join(' ')), testFile('lamp.txt', SOURCE.join(''))];
  const [{ id }] = (await alignDocuments(db, unwatched, files, { method: 'combined' })).alignments;
  const change = (change) =>
    changeAlignment(db, { alignmentId: id, revision: openAlignment(db, id).summary.revision, change });
  const setRows = (inserted) => change({ at: 0, removed: openAlignment(db, id).rows, inserted });
  return { db, id, change, setRows };
}

test('a source sentence gets part of an English one', () => {
  expect(
    textsOf(
      alignSentences,
      'zh',
      '底座(1)支撑灯罩(2)；电机(3)驱动风扇(4)。',
      'A base (1) supports a lampshade (2), and a motor (3) drives a fan (4).',
    ),
  ).toEqual([
    ['底座(1)支撑灯罩(2)；', 'A base (1) supports a lampshade (2),'],
    ['电机(3)驱动风扇(4)。', 'and a motor (3) drives a fan (4).'],
  ]);
});

test('paragraph and claim numbers stay out of the units', () => {
  const source = '【０００１】\n基板１０は溝１１を有する。\n【請求項１】\n電極２０と配線２１とを備える装置。';
  const target =
    '[0002] The substrate 10 has a groove 11.\n1. A device comprising an electrode 20 and a wire 21.';
  expect(textsOf(alignSentences, 'ja', source, target)).toEqual([
    ['基板１０は溝１１を有する。', 'The substrate 10 has a groove 11.'],
    ['電極２０と配線２１とを備える装置。', 'A device comprising an electrode 20 and a wire 21.'],
  ]);
});

test('one long sentence keeps its many English ones, and an unrelated text gets none', () => {
  const source = `${[...SOURCE, ...SOURCE, ...SOURCE].join('').replaceAll('。', '，')}完成。`;
  const target = [...TARGET, ...TARGET, ...TARGET].join(' ');
  expect(textsOf(alignSentences, 'zh', source, target)).toEqual([[source, target]]);
  const unrelated =
    'Herbal tea is brewed from dried leaves, strained twice, and served cold with honey, lemon peel and crushed ginger. '.repeat(
      2,
    );
  expect(textsOf(alignSentences, 'zh', source, unrelated)).toEqual([]);
});

test('a unit is cut into clause pairs', () => {
  expect(
    textsOf(
      alignClauses,
      'zh',
      '如圖2所示，殼體(10)具有開口(12)。',
      'As shown in FIG. 2, the housing (10) has an opening (12).',
    ),
  ).toEqual([
    ['如圖2所示，', 'As shown in FIG. 2,'],
    ['殼體(10)具有開口(12)。', 'the housing (10) has an opening (12).'],
  ]);
});

test('any two texts give spans that hold text', () => {
  const db = testWorkspace();
  const text = fc.string({
    unit: fc.constantFrom(...'灯は𠮷aA1 \n。.,，；(」"', '[0001]', '【請求項１】', '⟦1⟩', 'The '),
    maxLength: 60,
  });
  fc.assert(
    fc.property(
      text,
      text,
      fc.constantFrom('zh', 'ja'),
      fc.constantFrom(alignSentences, alignClauses),
      (source, target, lang, align) =>
        align(db, lang, source, target).every(
          (pair) => textAt(source, pair.source).trim() && textAt(target, pair.target).trim(),
        ),
    ),
    { seed: 1, numRuns: 500 },
  );
});

test('an accepted pair counts at once, and a rejected one no longer', () => {
  const db = testWorkspace();
  const translations = () => workspaceLexicon(db, 'zh').translations('风扇');
  expect(translations()).toContain('fan');
  decidePair(db, { lang: 'zh', source: '風扇', target: 'impeller', status: 'approved' });
  decidePair(db, { lang: 'zh', source: '风扇', target: 'fan', status: 'rejected' });
  decidePair(db, { lang: 'zh', source: '风扇', target: 'electric fan', status: 'rejected' });
  expect(translations()).toEqual([latinKey('impeller')]);
});

test('files pair by name, whatever names their language or folder', () => {
  const named = (...names) => names.map((name) => ({ name }));
  const pairs = pairByName(
    named(
      'zh/燈具_中文.docx',
      'all/case1/ja.txt',
      'all/case2/ja.txt',
      'a/CN123.pdf',
      'a/x/7.txt',
      'a/y/7.txt',
      'lonely.txt',
    ),
    named(
      'all/case2/en.txt',
      'all/case1/en.txt',
      'b/US123.pdf',
      'en/燈具-EN.pdf',
      'b/y/7.txt',
      'b/x/7.txt',
      'other.txt',
    ),
  );
  expect(Object.fromEntries([...pairs].map((pair) => pair.map(({ name }) => name)))).toEqual({
    'zh/燈具_中文.docx': 'en/燈具-EN.pdf',
    'all/case1/ja.txt': 'all/case1/en.txt',
    'all/case2/ja.txt': 'all/case2/en.txt',
    'a/CN123.pdf': 'b/US123.pdf',
    'a/x/7.txt': 'b/x/7.txt',
    'a/y/7.txt': 'b/y/7.txt',
  });
});

test('edits, undo and redo are stored, and a stale window is refused', async () => {
  const { db, id, change, setRows } = await aligned();
  const { rows } = openAlignment(db, id);
  setRows([row(SOURCE, TARGET)]);
  expect(openAlignment(db, id)).toMatchObject({
    rows: [row(SOURCE, TARGET)],
    summary: { pairs: 1, doubtful: 1 },
  });
  change('undo');
  expect(openAlignment(db, id)).toMatchObject({ rows, done: [], summary: { pairs: 3, doubtful: 0 } });
  expect(() => change('undo')).toThrow('no longer in the history');
  expect(() => changeAlignment(db, { alignmentId: id, revision: 0, change: 'redo' })).toThrow(
    'another window',
  );
  change('redo');
  expect(openAlignment(db, id).rows).toHaveLength(1);
});

test('realigning keeps pinned pairs and pinned omissions, and mends the rest', async () => {
  const { db, id, change, setRows } = await aligned();
  const header = row([], ['Page 2 of 9'], { pinned: true });
  const last = row([SOURCE[2]], ['Wrong, but pinned.'], { pinned: true });
  setRows([row([], [TARGET[0]]), header, row(SOURCE.slice(0, 2), [TARGET[1]]), last, row([], [TARGET[2]])]);
  change(realign(db, id));
  expect(openAlignment(db, id).rows).toMatchObject([
    { source: [SOURCE[0]], target: [TARGET[0]] },
    header,
    { source: [SOURCE[1]], target: [TARGET[1]] },
    last,
    { source: [], target: [TARGET[2]] },
  ]);
});

test('a commit marks or skips doubtful pairs, and replaces the commit before it', async () => {
  const { db, id, setRows } = await aligned();
  setRows([
    row([SOURCE[0]], [TARGET[0]], { pinned: true }),
    row([SOURCE[1]], [TARGET[1]], { confidence: 0.4 }),
    row([SOURCE[2]], []),
  ]);
  await commitAlignments(db, unwatched, [id], { withDoubtful: true });
  expect(unitsOf(db).map(({ confidence }) => confidence)).toEqual([1, 0.4]);
  for (let again = 0; again < 2; again++)
    await commitAlignments(db, unwatched, [id], { withDoubtful: false });
  expect(unitsOf(db)).toEqual([{ source: SOURCE[0], target: TARGET[0], confidence: 1 }]);
  expect(listImports(db)).toHaveLength(1);
});
