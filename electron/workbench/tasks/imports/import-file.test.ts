import { expect, test } from 'vitest';
import { listImports } from '../../data/imports/import-rows.ts';
import { ENTRY_TABLES } from '../../data/lexicon/entries.ts';
import { storedEntries } from '../../data/lexicon/stored-entries.ts';
import { storedUnits } from '../../data/memory/stored-units.ts';
import { undoable, undoAction } from '../../store/history/actions.ts';
import { Cancelled, unwatched } from '../../store/job.ts';
import { testFile, testWorkspace } from '../../testing.ts';
import { importFile } from './import-file.ts';
import { removeImport } from './imports.ts';

// All text here is invented.
const PLATE = ['導光板具有凹槽。', 'The light guide plate has a recess.'];
const FILM = ['反射片位於底部。', 'The reflective sheet is at the bottom.'];
const LAMP = ['光源位於一側。', 'The light source is at one side.'];

const tmx = (pairs, lang = 'zh-TW') =>
  `<tmx><body>\n${pairs.map(([source, target]) => `<tu><tuv xml:lang="${lang}"><seg>${source}</seg></tuv><tuv xml:lang="en"><seg>${target}</seg></tuv></tu>\n`).join('')}</body></tmx>`;
const jsonl = (pairs) =>
  pairs.map(([source, target], id) => JSON.stringify({ id, source, target })).join('\n');
const csv = (pairs) => pairs.join('\n');

const bring = (db, kind, name, content, options?) =>
  importFile(db, unwatched, kind, testFile(name, content), options);
const remove = (db, name) =>
  removeImport(db, unwatched, listImports(db).find((found) => found.name === name).id);
const sources = (db) =>
  [...storedUnits(db)]
    .map(({ source }) => source)
    .concat([...storedEntries(db)].map(({ terms }) => terms[0].text));
const sizes = (db) =>
  [
    'imports',
    'import_shares',
    'patents',
    'units',
    'lessons',
    'entries',
    'terms',
    'entry_domains',
    'dictionaries',
  ].map((table) => db.prepare(`SELECT count(*) FROM ${table}`).pluck().get());

const KINDS = [
  ['corpus', 'jsonl', jsonl],
  ['memory', 'tmx', tmx],
  ['lexicon', 'csv', csv],
];

test.each(KINDS)('importing a %s twice changes nothing', async (kind, extension, write) => {
  const db = testWorkspace();
  expect(await bring(db, kind, `a.${extension}`, write([PLATE, FILM, PLATE]))).toMatchObject({
    added: 2,
    merged: 1,
  });
  const before = sizes(db);
  expect(await bring(db, kind, `a.${extension}`, write([PLATE, FILM, PLATE]))).toMatchObject({
    added: 0,
    merged: 3,
  });
  expect(sizes(db)).toEqual(before);
});

test.each(KINDS)('removing a %s keeps what another import also brought', async (kind, extension, write) => {
  const db = testWorkspace();
  const empty = sizes(db);
  await bring(db, kind, `a.${extension}`, write([PLATE, FILM]), { dictionary: 'Shared' });
  await bring(db, kind, `b.${extension}`, write([FILM]), { dictionary: 'Shared' });
  await bring(db, kind, `c.${extension}`, write([FILM, LAMP]), { dictionary: 'Shared' });
  remove(db, `a.${extension}`);
  expect(sources(db)).toEqual([FILM[0], LAMP[0]]);
  remove(db, `c.${extension}`);
  expect(sources(db)).toEqual([FILM[0]]);
  remove(db, `b.${extension}`);
  expect(sizes(db)).toEqual(empty);
});

test('removing an import keeps what a user has edited, unless the edit was undone', async () => {
  const db = testWorkspace();
  await bring(db, 'corpus', 'a.jsonl', jsonl([PLATE, FILM, LAMP]));
  await bring(db, 'lexicon', 'a.csv', '板,plate\n膜,film');
  const edit = (statement) =>
    undoable(db, { scope: 'terms', label: { template: 'Edited' }, tables: ['units', ...ENTRY_TABLES] }, () =>
      db.exec(statement),
    );
  edit(`UPDATE units SET target = 'Edited.' WHERE source = '${FILM[0]}'`);
  undoAction(db, edit(`UPDATE units SET target = 'Undone.' WHERE source = '${LAMP[0]}'`).id);
  edit(`UPDATE terms SET usage = 'admitted' WHERE text = 'film'`);
  remove(db, 'a.jsonl');
  remove(db, 'a.csv');
  expect(sources(db)).toEqual([FILM[0], '膜']);
});

test('a merged entry gains the domain of the import, and loses it with the import', async () => {
  const db = testWorkspace();
  await bring(db, 'lexicon', 'a.csv', '鐵芯,core', { domain: 'h01f' });
  expect(
    await bring(db, 'lexicon', 'b.csv', '铁芯,Cores', { dictionary: 'a', domain: 'motors' }),
  ).toMatchObject({
    merged: 1,
  });
  expect([...storedEntries(db)]).toMatchObject([{ domains: ['H01F', 'motors'], dictionary: 'a' }]);
  remove(db, 'b.csv');
  expect([...storedEntries(db)]).toMatchObject([{ domains: ['H01F'] }]);
  expect(await bring(db, 'lexicon', 'b.csv', '鐵芯,core', { dictionary: 'Client' })).toMatchObject({
    added: 1,
  });
});

test('a cut file, a broken line and a cancel each leave nothing', async () => {
  const db = testWorkspace();
  const empty = sizes(db);
  const many = Array.from({ length: 2500 }, (_, i) => [`第${i}板`, `plate ${i}`]);
  await expect(bring(db, 'memory', 'a.tmx', tmx(many).slice(0, -30))).rejects.toThrow(
    /a\.tmx, line 2501: the file ends too early/,
  );
  await expect(
    bring(db, 'corpus', 'a.jsonl', `${jsonl(many.slice(0, 60))}\n{"source": "板"}`),
  ).rejects.toThrow('a.jsonl, line 61: the field "target" is missing');
  let calls = 0;
  const cancelling = {
    progress() {
      if (++calls > 2200) throw new Cancelled();
    },
  };
  await expect(importFile(db, cancelling, 'lexicon', testFile('a.csv', csv(many)))).rejects.toThrow(
    Cancelled,
  );
  expect(sizes(db)).toEqual(empty);
});

test('a file with nothing to import fails, and names its languages', async () => {
  await expect(
    bring(testWorkspace(), 'memory', 'a.tmx', tmx([['plaque', 'plate']], 'fr-CA')),
  ).rejects.toThrow(/nothing was imported\. Languages found: fr-CA, en\./);
});

test('text that was garbled before it came is skipped, not stored', async () => {
  const db = testWorkspace();
  const garbled = ['導\uFFFD板', Buffer.from('導光板').toString('latin1'), '???'].map((source) => [
    source,
    'plate',
  ]);
  const { added, skipped } = await bring(db, 'memory', 'a.tmx', tmx([PLATE, ...garbled]));
  expect([added, skipped.map(({ line }) => line)]).toEqual([1, [3, 4, 5]]);
});

test('a corpus may be a memory, which is then learned, or a table of whole texts, which are aligned', async () => {
  const db = testWorkspace();
  await bring(db, 'corpus', 'a.tmx', tmx([LAMP]));
  await bring(db, 'corpus', 'a.csv', `${PLATE[0]}${FILM[0]},${PLATE[1]} ${FILM[1]}`);
  expect(sources(db)).toEqual([LAMP[0], PLATE[0], FILM[0]]);
  expect(db.prepare('SELECT count(*) FROM unlearned_units').pluck().get()).toBe(0);
});
