import { buffer } from 'node:stream/consumers';
import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { SCORE_NAMES } from '../../../../shared/mining.ts';
import type { QueueFilter } from '../../../../shared/review.ts';
import type { Chunks } from '../../../formats/base/files.ts';
import { readTable } from '../../../formats/tables/tables.ts';
import { writeXlsx } from '../../../formats/tables/xlsx.ts';
import { calibration } from '../../data/pairs/queue.ts';
import { proposePairs } from '../../learning/mining/proposals.ts';
import { BACKLIGHT, LAMP, LIGHT_GUIDE, listPairs } from '../../learning/mining/testing.ts';
import type { Db } from '../../store/db.ts';
import { listActions, undoAction } from '../../store/history/actions.ts';
import { Cancelled, unwatched } from '../../store/job.ts';
import { importPatents, testFile, testWorkspace } from '../../testing.ts';
import { decideInBulk } from './bulk.ts';
import { decidePair } from './decisions.ts';
import { exportSheet, importSheet } from './expert-sheet.ts';
import { queuePage, queueSummary } from './listings.ts';

async function minedWorkspace(): Promise<Db> {
  const db = testWorkspace();
  await importPatents(db, [BACKLIGHT, LAMP]);
  return db;
}

const targets = (db: Db, filter: QueueFilter) =>
  listPairs(db, filter)
    .map(({ target }) => target)
    .sort();
const entryCount = (db: Db) => db.prepare('SELECT count(*) FROM entries').pluck().get();
const workbook = async (content: Chunks) => testFile('marked.xlsx', await buffer(Readable.from(content)));

/** The exported queue, with the given cells written after the two terms of some rows. */
async function markedSheet(db: Db, marks: Record<string, string[]>) {
  const exported = await workbook(exportSheet(db, unwatched, { filter: {}, by: 'combined' }));
  const rows = [];
  for await (const { cells } of readTable(exported, 'xlsx')) {
    const mark = marks[cells[1]] ?? [];
    rows.push(cells.toSpliced(2, mark.length, ...mark));
  }
  return workbook(writeXlsx(rows));
}

test('sorts by each score, and filters', async () => {
  const db = await minedWorkspace();
  for (const by of SCORE_NAMES) {
    const scores = listPairs(db, {}, by).map((pair) => pair.scores[by]);
    expect(scores).toEqual(scores.toSorted((a, b) => b - a));
  }
  expect(targets(db, { domain: 'g02', method: 'signs' })).toEqual([
    'heat dissipation fin',
    'lamp',
    'light guide plate',
  ]);
  expect(targets(db, { leastFrequency: 3, method: 'signs' })).toEqual(['light guide plate']);
  expect(targets(db, { text: '散熱鰭' })).toEqual(['heat dissipation fin']);
  expect(targets(db, { text: 'Fins' })).toEqual(['heat dissipation fin']);
  expect(targets(db, { lang: 'ja' })).toEqual([]);
});

test('a listing keeps a pair in its row after a decision, and notices new mining', async () => {
  const db = testWorkspace();
  await importPatents(db, [BACKLIGHT]);
  const queue = { listing: 'one', by: 'combined', filter: { status: 'candidate' } } as const;
  const [first] = queuePage(db, queue, 0, 1);
  decidePair(db, { ...first!, status: 'approved' });
  expect(queuePage(db, queue, 0, 1)).toMatchObject([{ id: first!.id, status: 'approved' }]);
  expect(queuePage(db, { ...queue, listing: 'two' }, 0, 1)[0]!.id).not.toBe(first!.id);
  expect(queueSummary(db, queue).isOutdated).toBe(false);
  await importPatents(db, [LAMP]);
  expect(queueSummary(db, queue)).toMatchObject({ isOutdated: true, domains: ['F21V', 'G02B'] });
});

test('a bulk decision takes the pairs that the plot counts, spares decided ones, and is one step', async () => {
  const db = await minedWorkspace();
  decidePair(db, { ...LIGHT_GUIDE, status: 'rejected' });
  const before = listPairs(db);
  const sum = (status: 'candidate' | 'approved') =>
    calibration(db, {})
      .slice(80)
      .reduce((total, step) => total + step[status], 0);
  const waiting = sum('candidate');
  const action = decideInBulk(db, unwatched, {
    filter: {},
    status: 'approved',
    side: 'above',
    threshold: 80,
  });
  expect(listPairs(db, { status: 'approved' })).toHaveLength(waiting);
  expect(listPairs(db, { status: 'candidate' }).every(({ scores }) => scores.combined < 0.8)).toBe(true);
  expect([entryCount(db), sum('approved')]).toEqual([waiting, 0]);
  expect(targets(db, { status: 'rejected' })).toEqual([LIGHT_GUIDE.target]);
  undoAction(db, action.id);
  expect([listPairs(db), entryCount(db)]).toEqual([before, 0]);
});

test('a cancelled bulk decision leaves nothing', () => {
  const db = testWorkspace();
  const proposal = { lang: 'zh' as const, method: 'compounds' as const, chance: 0.9, examples: [] };
  proposePairs(
    db,
    Array.from({ length: 600 }, (_, i) => ({ ...proposal, source: `零件${i}`, target: `part ${i}` })),
  );
  const job = {
    progress(_: unknown, fraction = 0) {
      if (fraction > 0) throw new Cancelled();
    },
  };
  expect(() =>
    decideInBulk(db, job, { filter: {}, status: 'approved', side: 'above', threshold: 0 }),
  ).toThrow(Cancelled);
  expect([targets(db, { status: 'approved' }), entryCount(db), listActions(db, ['terms'], 1)]).toEqual([
    [],
    0,
    [],
  ]);
});

test('a marked sheet comes back as decisions, once', async () => {
  const db = await minedWorkspace();
  const sheet = await markedSheet(db, {
    'light guide plate': ['Ｙ', '', '', 'expert'],
    lamp: ['否'],
    'heat dissipation fin': ['', '', 'cooling fin'],
  });
  const { action, ...report } = await importSheet(db, unwatched, sheet);
  expect(report).toMatchObject({ accepted: 2, rejected: 1 });
  expect(targets(db, { status: 'approved' })).toEqual(['cooling fin', 'light guide plate']);
  expect(targets(db, { status: 'rejected' })).toEqual(['heat dissipation fin', 'lamp']);
  expect(listPairs(db, { text: 'light guide plate' })[0].decidedBy).toBe('expert');
  expect(await importSheet(db, unwatched, sheet)).toMatchObject({ accepted: 0, rejected: 0 });
  undoAction(db, action!.id);
  expect(listPairs(db).filter(({ status }) => status !== 'candidate')).toEqual([]);
});

test('one bad mark refuses the sheet, naming its row', async () => {
  const db = await minedWorkspace();
  const sheet = await markedSheet(db, { 'light guide plate': ['y'], lamp: ['maybe'] });
  await expect(importSheet(db, unwatched, sheet)).rejects.toThrow(
    /marked\.xlsx, line \d+: “maybe” is no decision/,
  );
  expect(targets(db, { status: 'approved' })).toEqual([]);
  const glossary = await workbook(
    writeXlsx([
      ['Chinese', 'English'],
      ['燈', 'lamp'],
    ]),
  );
  await expect(importSheet(db, unwatched, glossary)).rejects.toThrow(/no review sheet/);
});

test('a sheet may have a title, and headings that were retyped', async () => {
  const sheet = testFile(
    'a.csv',
    'Checked in May,,\nSource,ＥＮＧＬＩＳＨ,"Accept?\n(y/n)"\n導光板,light guide plate,y',
  );
  expect(await importSheet(testWorkspace(), unwatched, sheet)).toMatchObject({ accepted: 1 });
});
