import { expect, test } from 'vitest';
import { textAt } from '../../../../shared/text.ts';
import { listImports } from '../../data/imports/import-rows.ts';
import { lookUpTerm } from '../../data/lexicon/look-up.ts';
import { pairExamples } from '../../data/pairs/evidence.ts';
import { withdrawProposals } from '../../data/pairs/proposals.ts';
import { learnFromMemory } from '../learn.ts';
import { proposePairs } from '../mining/proposals.ts';
import { rankingState, rerank } from '../mining/rerank.ts';
import { BACKLIGHT, LAMP, LIGHT_GUIDE, listPairs } from '../mining/testing.ts';
import type { Db } from '../../store/db.ts';
import { unwatched } from '../../store/job.ts';
import { removeImport } from '../../tasks/imports/imports.ts';
import { decidePair } from '../../tasks/review/decisions.ts';
import { importPatents, testWorkspace } from '../../testing.ts';

const mined = (db: Db) =>
  ['pairs', 'pair_mentions', 'mining'].map((table) => db.prepare(`SELECT * FROM ${table}`).all());
const lightGuide = (db: Db) => listPairs(db).find(({ target }) => target === LIGHT_GUIDE.target);
const removeNewestImport = (db: Db) => removeImport(db, unwatched, listImports(db)[0].id);

test('merges scripts, case and plurals, and adds a new import to the counts', async () => {
  const db = testWorkspace();
  await importPatents(db, [BACKLIGHT]);
  const before = lightGuide(db)!;
  await importPatents(db, [LAMP]);
  expect([before, lightGuide(db)]).toMatchObject([
    { source: '導光板', frequency: 2, patents: 1 },
    { source: '導光板', frequency: 3, patents: 2, domains: ['F21V', 'G02B'] },
  ]);
  expect(lightGuide(db)!.scores.combined).toBeGreaterThan(before.scores.combined);
  const domains = db.prepare('SELECT domains FROM pairs WHERE target = ?').pluck().get(LIGHT_GUIDE.target);
  expect(JSON.parse(domains)).toEqual({ F21V: 2, G02B: 1 });
  const examples = pairExamples(db, LIGHT_GUIDE, 2);
  expect(examples.map(({ source, sourceSpan }) => textAt(source, sourceSpan))).toEqual(['導光板', '导光板']);
});

test('importing twice changes nothing, and removing an import takes back exactly what it added', async () => {
  const db = testWorkspace();
  await importPatents(db, [BACKLIGHT]);
  const before = mined(db);
  await importPatents(db, [BACKLIGHT]);
  expect(mined(db)).toEqual(before);
  await importPatents(db, [LAMP]);
  expect(mined(db)).not.toEqual(before);
  removeNewestImport(db);
  expect(mined(db)).toEqual(before);
});

test('forgets a patent one sentence at a time', async () => {
  const db = testWorkspace();
  const empty = mined(db);
  await importPatents(db, [BACKLIGHT]);
  const forgetOne = () => {
    db.exec('DELETE FROM units WHERE id = (SELECT min(id) FROM units)');
    learnFromMemory(db, unwatched);
  };
  forgetOne();
  expect(lightGuide(db)).toMatchObject({ frequency: 1, patents: 1 });
  forgetOne();
  expect(mined(db)).toEqual(empty);
});

test('a rejected pair stays rejected through removal, mining and proposals', async () => {
  const db = testWorkspace();
  await importPatents(db, [BACKLIGHT]);
  decidePair(db, { ...LIGHT_GUIDE, status: 'rejected' });
  removeNewestImport(db);
  await importPatents(db, [LAMP, BACKLIGHT]);
  proposePairs(db, [{ ...LIGHT_GUIDE, method: 'compounds', chance: 0.9, examples: [] }]);
  withdrawProposals(db, 'compounds');
  rerank(db, unwatched);
  expect(lightGuide(db)?.status).toBe('rejected');
  expect(lookUpTerm(db, LIGHT_GUIDE, '导光板').options.map(({ target }) => target)).not.toContain(
    LIGHT_GUIDE.target,
  );
});

test('accepted pairs count as known from then on, and are joined', async () => {
  const db = testWorkspace();
  const target = 'A lamp has a lightpipe sleeve.';
  await importPatents(db, [{ source: '燈具有導光柱套筒。', target }]);
  expect(listPairs(db, { method: 'joins' })).toEqual([]);
  decidePair(db, { lang: 'zh', source: '導光柱', target: 'lightpipe', status: 'approved' });
  await importPatents(db, [{ source: '燈具有一導光柱套筒。', target }]);
  rerank(db, unwatched);
  expect(listPairs(db, { method: 'joins' })).toMatchObject([{ source: '導光柱套筒', novelty: 'composed' }]);
});

test('a proposal waits in the queue until it is withdrawn', () => {
  const db = testWorkspace();
  proposePairs(db, [{ ...LIGHT_GUIDE, method: 'compounds', chance: 0.9, examples: [] }]);
  expect(listPairs(db, { method: 'compounds' })).toMatchObject([{ ...LIGHT_GUIDE, methods: ['compounds'] }]);
  withdrawProposals(db, 'compounds');
  expect(listPairs(db)).toEqual([]);
});

test('the confidence learns which kind of pair the reviewer rejects', () => {
  const db = testWorkspace();
  const pairs = Array.from({ length: 60 }, (_, i) => ({
    lang: 'zh' as const,
    source: `零件${i}`,
    target: `part ${i}`,
    method: i % 2 ? ('compounds' as const) : ('joins' as const),
    chance: 0.4,
    examples: [],
  }));
  proposePairs(db, pairs);
  const waiting = () =>
    ['joins', 'compounds'].map(
      (method) =>
        listPairs(db, { status: 'candidate' }).find(({ methods }) => methods[0] === method)!.scores.combined,
    );
  const before = waiting();
  for (const pair of pairs.slice(2))
    decidePair(db, { ...pair, status: pair.method === 'joins' ? 'rejected' : 'approved' });
  expect(rankingState(db)).toEqual({ canRerank: true, newDecisions: 58 });
  rerank(db, unwatched);
  const [joined, compound] = waiting();
  expect(joined).toBeLessThan(before[0] - 0.25);
  expect(compound).toBeGreaterThan(before[1] + 0.1);
  expect(rankingState(db)).toEqual({ canRerank: false, newDecisions: 0 });
});
