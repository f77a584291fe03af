import { expect, test } from 'vitest';
import { listDictionaries } from '../../data/lexicon/dictionaries.ts';
import { mergeEntries, removeEntries } from '../../data/lexicon/edit-entries.ts';
import { changeTerm } from '../../data/lexicon/edit-terms.ts';
import { addEntry } from '../../data/lexicon/entries.ts';
import { listEntries, selectedIds } from '../../data/lexicon/list-entries.ts';
import { lookUpTerm } from '../../data/lexicon/look-up.ts';
import { keepApart, relateEntries, relationsOf } from '../../data/lexicon/relations.ts';
import { mergeAll, planMergeAll, previewMerge, problemQueue } from '../../data/lexicon/problem-queue.ts';
import { readEntry } from '../../data/lexicon/read-entries.ts';
import { storedEntries } from '../../data/lexicon/stored-entries.ts';
import { testEntry } from '../../data/lexicon/testing.ts';
import { undoAction } from '../../store/history/actions.ts';
import { unwatched } from '../../store/job.ts';
import { write } from '../../store/write.ts';
import { importPatents, testFile, testWorkspace } from '../../testing.ts';
import { importFile } from '../imports/import-file.ts';
import { decideSense, senseChoices } from '../senses/sense-choices.ts';
import { exportRecords } from './exports.ts';
import { publishDictionary } from './publish.ts';

const load = (db, name, text) => importFile(db, unwatched, 'lexicon', testFile(name, text));
const exported = (db, format, only = {}) =>
  [...(exportRecords(db, unwatched, 'lexicon', format, only).content as Iterable<string>)].join('');
const offered = (db, source, setting = {}) =>
  lookUpTerm(db, { lang: 'zh' }, source, setting).options[0].target;
const DUPLICATES = { kind: 'duplicates', search: '' } as const;
const CONFLICTS = { kind: 'conflicts', search: '' } as const;
const change = (db, entryId, fields) => changeTerm(db, readEntry(db, entryId)!.terms[0].id, fields);

test.each([
  [['mice,滑鼠', 'mouse,滑鼠'], '滑鼠', 'mouse'],
  [['mouse,滑鼠', 'mice,滑鼠'], '滑鼠', 'mouse'],
  [['automata,自動機\nautomaton,自動機'], '自動機', 'automaton'],
])('of %j the singular is offered, and survives a merge', async (files, source, singular) => {
  const db = testWorkspace();
  for (const [i, rows] of files.entries()) await load(db, `${i}.csv`, `English,Chinese\n${rows}`);
  expect(offered(db, source)).toBe(singular);
  mergeAll(db, DUPLICATES, true);
  expect(listEntries(db, { search: '' }).entries).toMatchObject([
    { terms: [{ text: source }, { text: singular }] },
  ]);
});

test('two files that share a pair make two whole dictionaries, and each is exported alone', async () => {
  const db = testWorkspace();
  await load(db, 'a.csv', 'Chinese,English\n閥座,valve seat\n閥桿,valve stem');
  await load(db, 'b.csv', 'Chinese,English\n閥座,valve seat\n泵,pump');
  const dictionaryId = listDictionaries(db).dictionaries.find(({ name }) => name === 'b')!.id;
  const targets = (only) =>
    exported(db, 'jsonl', only)
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).target);
  expect(targets({ query: { search: '', dictionaryId } })).toEqual(['valve seat', 'pump']);
  expect(targets({ query: { search: '阀桿' } })).toEqual(['valve stem']);
  expect(targets({ entryIds: [4, 2] })).toEqual(['valve stem', 'pump']);
  expect(planMergeAll(db, DUPLICATES, false)).toMatchObject({ merged: 0, across: 1 });
});

test('a search to export does not stop where the list does', () => {
  const db = testWorkspace();
  write(db, () => {
    for (let i = 0; i < 20_010; i++) testEntry(db, `閥${i}`, 'valve');
  });
  expect(selectedIds(db, { query: { search: 'valve' } })!.size).toBe(20_010);
});

test('Merge all leaves two concepts that share an admitted term, and "both are right" takes them off the queue', () => {
  const db = testWorkspace();
  const concept = (source, target) =>
    addEntry(
      db,
      {
        terms: [
          { lang: 'zh', text: source, usage: 'preferred' },
          { lang: 'zh', text: '序言', usage: 'admitted' },
          { lang: 'en', text: target, usage: 'preferred' },
        ],
      },
      1,
    );
  const ids = [concept('程式語言', 'Prolog'), concept('導言', 'prolog')];
  const alike = [
    testEntry(db, '閥座', 'valve seat'),
    testEntry(db, '阀座', 'Valve seats', { domains: ['F16K'] }),
  ];
  expect(problemQueue(db, { ...DUPLICATES, search: 'seat' }, 9)).toMatchObject({
    total: 1,
    items: [{ entryIds: alike }],
  });
  const { merged } = previewMerge(db, alike)!;
  mergeAll(db, DUPLICATES, true);
  expect(readEntry(db, alike[0])).toMatchObject({ terms: merged.terms, domains: ['F16K'] });
  expect(problemQueue(db, DUPLICATES, 9).items).toMatchObject([{ entryIds: ids }]);
  const step = keepApart(db, ids);
  expect(problemQueue(db, DUPLICATES, 9).total).toBe(0);
  undoAction(db, step.id);
  expect(problemQueue(db, DUPLICATES, 9).total).toBe(1);
});

test("a word that differs by region is no conflict, and the text's script chooses", () => {
  const db = testWorkspace();
  const ids = [testEntry(db, '程序', 'program'), testEntry(db, '程序', 'procedure')];
  expect(problemQueue(db, CONFLICTS, 9).total).toBe(1);
  change(db, ids[0], { region: 'CN' });
  change(db, ids[1], { region: 'TW' });
  expect(problemQueue(db, CONFLICTS, 9).total).toBe(0);
  expect(['zh-Hans', 'zh-Hant'].map((script) => offered(db, '程序', { script }))).toEqual([
    'program',
    'procedure',
  ]);
});

test('a relation has two ends, makes no circle, and follows a merge, a deletion and its undo', () => {
  const db = testWorkspace();
  const [part, valve, again, ball] = ['part', 'valve', 'valve', 'ball valve'].map((target) =>
    testEntry(db, '閥', target),
  );
  relateEntries(db, again, part, 'broader');
  relateEntries(db, again, ball, 'narrower');
  expect(() => relateEntries(db, part, ball, 'broader')).toThrow('broader than itself');
  mergeEntries(db, [[valve, again]]);
  const removal = removeEntries(db, [valve]);
  expect(relationsOf(db, ball)).toEqual([]);
  undoAction(db, removal.id);
  expect(relationsOf(db, ball)).toEqual([{ kind: 'broader', entryId: valve, name: '閥 / valve' }]);
});

test.each(['tbx', 'tbx3'])("a term's facts, relations and senses survive %s", async (format) => {
  const db = testWorkspace();
  const [tank, water, pump] = [
    ['槽', 'tank'],
    ['水槽', 'water tank'],
    ['泵', 'pump'],
  ].map(([source, target]) => testEntry(db, source, target));
  change(db, tank, { region: 'TW', reference: 'A & B, 2nd ed.', status: 'provisional' });
  relateEntries(db, tank, water, 'narrower');
  relateEntries(db, tank, pump, 'related');
  keepApart(db, [water, pump]);
  const pair = { lang: 'zh', source: '槽', target: 'tank' } as const;
  const { synset } = senseChoices(db, pair)[1];
  decideSense(db, pair, synset, 'accepted');
  const copy = testWorkspace();
  await load(copy, 'all.tbx', exported(db, format));
  const [first] = storedEntries(copy);
  expect(first).toMatchObject({
    senses: [{ synset }],
    relations: [{ kind: 'narrower' }, { kind: 'related' }],
  });
  expect(first.terms[0]).toMatchObject({ region: 'TW', reference: 'A & B, 2nd ed.', status: 'provisional' });
  expect([...storedEntries(copy)]).toEqual([...storedEntries(db)]);
  expect(exported(db, format, { entryIds: [water] })).not.toContain('target=');
});

test('a published page has its domains and examples, and no markup from an entry', async () => {
  const db = testWorkspace();
  await importPatents(db, [
    { source: '所述阀座(3)固定在壳体(1)上。', target: 'The valve seat (3) is fixed on the housing (1).' },
  ]);
  testEntry(db, '閥座', 'valve seat', { domains: ['F16K'] });
  testEntry(db, '泵', '"><script>pump');
  const page = (examples) =>
    [...publishDictionary(db, unwatched, { title: 'Valves', examples }).content].join('');
  expect(page(true)).toMatch(/<h2>F16K \w[^]*<mark>阀座<\/mark>[^]*<h2>General<\/h2>/);
  expect(page(true)).toContain('"閥":"阀"');
  expect(page(false)).not.toMatch(/<mark>|<script>pump/);
});

test('the queue follows decisions and their undoing without looking at the other terms again', () => {
  const db = testWorkspace();
  const [pump, , valve] = ['泵', '泵', '閥', '閥', '軸', '軸'].map((source) =>
    testEntry(db, source, `part ${source.charCodeAt(0)}`),
  );
  const listed = () => problemQueue(db, DUPLICATES, 10).items;
  const [, shaft] = listed();
  const merge = mergeEntries(db, [[pump, pump + 1]]);
  keepApart(db, [valve, valve + 1]);
  expect(listed()).toHaveLength(1);
  expect(listed()[0]).toBe(shaft);
  undoAction(db, merge.id);
  expect(listed().map(({ entryIds }) => entryIds)).toEqual([[pump, pump + 1], shaft.entryIds]);
  testEntry(db, '閥', 'part 38309');
  expect(listed()).toHaveLength(3);
});
