import { expect, test } from 'vitest';
import { addDictionary } from '../../data/lexicon/dictionaries.ts';
import { addEntry } from '../../data/lexicon/entries.ts';
import { mixtureOf } from '../../data/pairs/mixture.ts';
import { write } from '../../store/write.ts';
import { confirmSegment, learnSegment } from '../../tasks/drafts/drafts.ts';
import { importPatents, testWorkspace } from '../../testing.ts';
import { suggestTerm } from './suggest.ts';
import { decide, documentOf } from './testing.ts';

// All sentences are invented.

const first = (db, source, setting?) => suggestTerm(db, { lang: 'zh', setting }, source)[0].target;
const naming = (source, target) => ({
  source: `${source}(2)设置于底座(1)上。`,
  target: `The ${target} (2) is disposed on the base (1).`,
});

const KINDS = Object.entries({
  导向: 'guide',
  支撑: 'support',
  连接: 'connecting',
  定位: 'positioning',
  限位: 'limiting',
  驱动: 'driving',
  安装: 'mounting',
  固定: 'fixing',
});
const HEADS = Object.entries({
  板: ['plate', 'board'],
  杆: ['rod', 'bar'],
  槽: ['groove', 'slot'],
  柱: ['column', 'post'],
  管: ['pipe', 'tube'],
});

/** Two patents for each of forty names, by translators who agree or who do not, and one that calls 凸台 a stud. */
async function memoryOf({ agree }) {
  const db = testWorkspace();
  const patents = KINDS.flatMap(([kind, modifier]) =>
    HEADS.flatMap(([head, nouns]) =>
      [0, 1].map((n) => ({
        source: `${kind}${head}(${n + 2})设置于底座(1)上。`,
        target: `The ${modifier} ${nouns[agree ? 0 : n]} (${n + 2}) is disposed on the base (1).`,
      })),
    ),
  );
  await importPatents(db, [...patents, naming('凸台', 'stud')]);
  return db;
}

test('one patent outweighs the starter vocabulary in a small memory, and in one that agrees with itself', async () => {
  const small = testWorkspace();
  expect(first(small, '凸台')).toBe('boss');
  await importPatents(small, [naming('凸台', 'stud')]);
  expect(first(small, '凸台')).toBe('stud');
  const agreeing = await memoryOf({ agree: true });
  expect(mixtureOf(agreeing)('zh')).toBe(0);
  expect(first(agreeing, '凸台')).toBe('stud');
});

test('in a memory by many hands one patent does not, but the user’s own confirmed segment does', async () => {
  const db = await memoryOf({ agree: false });
  expect(mixtureOf(db)('zh')).toBe(1);
  expect(suggestTerm(db, { lang: 'zh' }, '凸台').slice(0, 4)).toContainEqual(
    expect.objectContaining({ target: 'stud' }),
  );
  expect(first(db, '凸台')).toBe('boss');
  const { source, target } = naming('壳体', 'enclosure');
  const { segments } = documentOf(db, source);
  confirmSegment(db, { segmentId: segments[0].id, target, origin: null });
  learnSegment(db, segments[0].id);
  expect(first(db, '壳体')).toBe('enclosure');
});

test('a glossary of another field names its own terms, but not the parts of longer ones', () => {
  const db = testWorkspace();
  const terms = [
    { lang: 'zh', text: '结构', usage: 'preferred' },
    { lang: 'en', text: 'texture', usage: 'preferred' },
  ];
  write(db, () => addEntry(db, { terms, domains: ['C04B'] }, addDictionary(db, 'Rocks')));
  expect(first(db, '结构', { fields: ['mechanics'] })).toBe('texture');
  expect(first(db, '锁紧结构', { fields: ['mechanics'] })).toBe('locking structure');
  expect(first(db, '锁紧结构', { fields: ['chemistry'] })).toBe('locking texture');
});

test('an accepted verb takes the form of its place in a name', () => {
  const db = testWorkspace();
  decide(db, '搅拌', 'stir', 'approved');
  expect(first(db, '搅拌机构')).toBe('stirring mechanism');
});

test('a memory by many hands does not outvote the starter vocabulary in the other script', async () => {
  const db = await memoryOf({ agree: false });
  const patents = Array.from({ length: 16 }, (_, n) => ({
    source: `壳体(${n + 2})设置于底座(1)上。`,
    target: `The enclosure (${n + 2}) is disposed on the base (1).`,
  }));
  await importPatents(db, patents);
  expect(first(db, '壳体')).toBe('enclosure');
  expect(first(db, '殼體')).toBe('housing');
  expect(suggestTerm(db, { lang: 'zh' }, '殼體')[1].target).toBe('enclosure');
});
