import { expect, test } from 'vitest';
import { write } from '../../store/write.ts';
import { testWorkspace } from '../../testing.ts';
import { removeEntries } from './edit-entries.ts';
import { listEntries, listEntryIds } from './list-entries.ts';
import { findProblems } from './problems.ts';
import { testEntry } from './testing.ts';

function lexicon() {
  const db = testWorkspace();
  testEntry(db, '儲水槽', 'water tanks', { domains: ['H01F'] });
  testEntry(db, '槽', 'tank', { domains: ['Hydraulics'] });
  testEntry(db, '導光板', 'light-guide plate', { domains: ['H04N'], dictionary: 'Optics' });
  testEntry(db, 'タンク', 'Tank', { lang: 'ja', usage: 'forbidden' });
  const sources = (query) =>
    listEntries(db, { search: '', ...query }).entries.map(({ terms }) => terms[0].text);
  return { db, sources };
}

test.each([
  [{ search: '储水' }, ['儲水槽']],
  [{ search: '槽' }, ['槽', '儲水槽']],
  [{ search: '槽', beginningsOnly: true }, ['槽']],
  [{ search: 'TANKS' }, ['槽', 'タンク', '儲水槽']],
  [{ search: 'light gui' }, ['導光板']],
  [{ search: 'ﾀﾝ' }, ['タンク']],
  [{ search: '%' }, []],
  [{ search: 'tank', lang: 'zh', domain: 'H01' }, ['儲水槽']],
  [{ domain: 'H' }, ['導光板', '儲水槽']],
  [{ domain: 'Hydraulics' }, ['槽']],
  [{ mark: 'forbidden' }, ['タンク']],
  [{ mark: 'no-domain' }, ['タンク']],
  [{ order: 'english', lang: 'zh' }, ['導光板', '槽', '儲水槽']],
])('lists %j', (query, expected) => {
  expect(lexicon().sources(query)).toEqual(expected);
});

test('a kept list follows edits', () => {
  const { db, sources } = lexicon();
  removeEntries(db, listEntryIds(db, { search: '槽' }, 0, 1));
  expect(listEntries(db, { search: '槽' }).total).toBe(1);
  expect(sources({ search: '槽' })).toEqual(['儲水槽']);
});

test('pages and stretches of problems cover everything once', () => {
  const db = testWorkspace();
  write(db, () => {
    for (let i = 0; i < 260; i++) testEntry(db, `板${i % 130}`, 'plate', { lang: i % 2 ? 'zh' : 'ja' });
  });
  for (const order of ['newest', 'source'] as const) {
    const ids = [0, 100, 200].flatMap((offset) =>
      listEntries(db, { search: '', order }, offset).entries.map(({ id }) => id),
    );
    expect([ids.length, new Set(ids).size]).toEqual([260, 260]);
  }
  let { problems, next } = findProblems(db, 'duplicates');
  while (next) {
    const stretch = findProblems(db, 'duplicates', next);
    [problems, next] = [[...problems, ...stretch.problems], stretch.next];
  }
  expect([problems.length, new Set(problems.map(({ source }) => source)).size]).toEqual([130, 130]);
});
