import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { textAt } from '../../../../shared/text.ts';
import { readZip } from '../../../formats/zip/zip.ts';
import { pasteDocument } from '../../data/documents/documents.ts';
import { lookUpTerm } from '../../data/lexicon/look-up.ts';
import { calibration } from '../../data/pairs/queue.ts';
import { listPairs } from '../../learning/mining/testing.ts';
import { undoAction } from '../../store/history/actions.ts';
import { unwatched } from '../../store/job.ts';
import { importPatents, testFile, testWorkspace } from '../../testing.ts';
import { decideSelection } from './bulk.ts';
import { candidateDetail, sentenceWords } from './candidate-detail.ts';
import { decidePair } from './decisions.ts';
import { exportSheet, importSheet } from './expert-sheet.ts';

// All sentences are invented.

async function mined(...patents: string[][]) {
  const db = testWorkspace();
  await importPatents(
    db,
    patents.map(([source, target]) => ({ source, target })),
  );
  const pairs = (filter = {}) =>
    listPairs(db, filter)
      .map(({ source, target }) => `${source}=${target}`)
      .sort();
  const find = (source: string, target: string) =>
    listPairs(db).find((pair) => pair.source === source && pair.target === target)!;
  return { db, pairs, find };
}

const SPRINGS = [
  '夹具(1)包括第一弹簧(2)、第二弹簧(3)、第三弹簧(4)和第一板簧(5)。',
  'A clamp (1) comprises a first spring (2), a second spring (3), a fourth spring (4) and a first spring (5).',
];

test('a family is one decision with one reason, and one undo', async () => {
  const { db, pairs, find } = await mined(SPRINGS);
  const second = find('第二弹簧', 'second spring');
  expect(candidateDetail(db, second.id).family.map(({ source }) => source)).toEqual(['弹簧', '第一弹簧']);
  const action = decidePair(db, { ...second, status: 'approved', withFamily: true, reason: 'House style' });
  expect(pairs({ status: 'approved' })).toEqual([
    '弹簧=spring',
    '第一弹簧=first spring',
    '第二弹簧=second spring',
  ]);
  expect(find('弹簧', 'spring').reason).toBe('House style');
  undoAction(db, action.id);
  expect(pairs({ status: 'approved' })).toEqual([]);
  expect(find('弹簧', 'spring').reason).toBeNull();
});

test('an earlier decision on a relative stands', async () => {
  const { db, pairs } = await mined(SPRINGS);
  decidePair(db, { lang: 'zh', source: '第一彈簧', target: 'first spring', status: 'rejected' });
  decidePair(db, { lang: 'zh', source: '弹簧', target: 'spring', status: 'approved', withFamily: true });
  expect(pairs({ status: 'approved' })).toEqual(['弹簧=spring', '第二弹簧=second spring']);
});

test('selected rows are one step, and count as read', async () => {
  const { db, pairs, find } = await mined(SPRINGS);
  const pairIds = [find('夹具', 'clamp').id, find('第三弹簧', 'fourth spring').id];
  const action = decideSelection(db, unwatched, { pairIds, status: 'rejected', reason: 'Wrong meaning' });
  expect(listPairs(db, { status: 'rejected' }).map(({ reason }) => reason)).toEqual([
    'Wrong meaning',
    'Wrong meaning',
  ]);
  expect(calibration(db, {}).reduce((sum, { rejected }) => sum + rejected, 0)).toBe(2);
  undoAction(db, action.id);
  expect(pairs({ status: 'rejected' })).toEqual([]);
});

test('by worth, the rivals for a term of an open document lead, and unused pairs follow by confidence', async () => {
  const { db } = await mined(
    SPRINGS,
    ['灯具(1)包括导光板(2)。', 'A lamp (1) comprises a light guide plate (2).'],
    ['屏幕(1)包括导光板(2)。', 'A screen (1) comprises a light guiding panel (2).'],
  );
  const sources = (by: 'worth' | 'combined') => listPairs(db, {}, by).map(({ source }) => source);
  expect(sources('worth')).toEqual(sources('combined'));
  pasteDocument(db, { text: '所述夾具固定導光板。導光板是透明的。' });
  expect(sources('worth').slice(0, 3)).toEqual(['导光板', '导光板', '夹具']);
  expect(
    listPairs(db, {}, 'worth')
      .map(({ uses }) => uses)
      .slice(0, 4),
  ).toEqual([2, 2, 1, 0]);
});

test.each([
  ['zh', '组件(7)，含(甲基)丙烯酸', 'an assembly (7, 8), of (meth)acrylate', '(甲基)'],
  ['ja', '部材７は、（メタ）アクリル', 'a member 7, of (meth)acrylate (S10)', '（メタ）'],
] as const)(
  'a boundary has no step inside a sign, a mark or a short bracket: %s',
  (lang, source, target, bracket) => {
    const words = sentenceWords({ lang, source, target });
    const steps = [
      ...words.source.map((word) => textAt(source, word)),
      ...words.target.map((word) => textAt(target, word)),
    ];
    expect(steps.filter((step) => /[\p{P}\p{N}]/u.test(step))).toEqual([bracket, '(meth)']);
  },
);

test('a name keeps a first character that is elsewhere a verb', async () => {
  const { pairs } = await mined([
    '手术衣(10)包括无菌区(11)和有菌区(12)，并设有袖口(13)。',
    'A surgical gown (10) comprises a sterile area (11) and a nonsterile area (12), and has a cuff (13).',
  ]);
  expect(pairs({ method: 'signs' })).toEqual([
    '手术衣=surgical gown',
    '无菌区=sterile area',
    '有菌区=nonsterile area',
    '袖口=cuff',
  ]);
});

test.each([
  ['モータ(3)は外部の記憶装置(6)に接続される。', '記憶装置', 'external storage device', 'モータ'],
  ['电机(3)连接远程的控制单元(6)。', '控制单元', 'remote control unit', '电机'],
])('a word on one side only lowers the confidence: %s', async (sentence, source, target, motor) => {
  const { find } = await mined([sentence, `The motor (3) is connected to the ${target} (6).`]);
  expect(find(source, target).scores.combined).toBeLessThan(0.7);
  expect(find(motor, 'motor').scores.combined).toBeGreaterThan(0.85);
});

test('a joined pair is likely unless it starts with a verb', async () => {
  const { find } = await mined([
    '获取点云数据，并对点云数据进行滤波处理。',
    'Acquiring point cloud data, and filtering the point cloud data.',
  ]);
  expect(find('点云数据', 'point cloud data').scores.combined).toBeGreaterThan(0.7);
  expect(find('点云', 'point cloud').scores.combined).toBeGreaterThan(0.5);
  expect(find('获取点', 'acquiring point').scores.combined).toBeLessThan(0.45);
});

test('the sheet has numbers, a filter and a list for the mark, and brings reasons back', async () => {
  const { db, find } = await mined(SPRINGS);
  const bytes = await buffer(Readable.from(exportSheet(db, unwatched, { filter: {}, by: 'combined' }, 3)));
  const parts = await readZip(testFile('pairs.xlsx', bytes), (path) => path.endsWith('sheet1.xml'));
  const sheet = Buffer.from(Object.values(parts)[0]).toString();
  expect(sheet).toMatch(/<autoFilter ref="A1:O4"\/><dataValidations.*sqref="C2:C4"><formula1>"y,n"/);
  expect(sheet).toMatch(/<c r="H2"(?: s="\d+")?><v>0\.\d+<\/v>/);
  await importSheet(
    db,
    unwatched,
    testFile('marks.csv', '\uFEFFSource,English,Accept? (y/n),Reason\n夹具,clamp,n,A jig\n'),
  );
  expect(find('夹具', 'clamp')).toMatchObject({ status: 'rejected', reason: 'A jig' });
});

test('a rarer translation that is found right stays behind the commoner, until it is chosen', async () => {
  const named = (name: string, n: number) => [
    `底座(${n})具有凹槽(9)。`,
    `The ${name} (${n}) has a groove (9).`,
  ];
  const { db } = await mined(named('base', 1), named('base', 2), named('pedestal', 3));
  const accept = async (target: string, isVetting: boolean) => {
    await new Promise((resolve) => setTimeout(resolve, 3));
    decidePair(db, { lang: 'zh', source: '底座', target, status: 'approved', isVetting });
    return lookUpTerm(db, { lang: 'zh' }, '底座')
      .options.slice(0, 2)
      .map((option) => option.target);
  };
  await accept('base', true);
  expect(await accept('pedestal', true)).toEqual(['base', 'pedestal']);
  expect(await accept('pedestal', false)).toEqual(['pedestal', 'base']);
});

test('by worth, a lone character does not lead, however often it is used', async () => {
  const { db } = await mined(
    ['灯具(1)包括槽(2)。', 'A lamp (1) comprises a groove (2).'],
    ['屏幕(1)包括槽(2)。', 'A screen (1) comprises a slot (2).'],
  );
  pasteDocument(db, { text: '灯具具有槽。槽是直的。槽在底部。' });
  expect(
    listPairs(db, {}, 'worth')
      .map(({ source }) => source)
      .slice(0, 3),
  ).toEqual(['灯具', '槽', '槽']);
});
