import { expect, onTestFinished, test } from 'vitest';
import { textAt } from '../../../../shared/text.ts';
import { findMatches } from '../matches/matches.ts';
import { approve, remember } from '../matches/testing.ts';
import { listImports } from '../../data/imports/import-rows.ts';
import { BLOCK_SIZE } from '../../data/memory/unit-indexes.ts';
import { undoAction } from '../../store/history/actions.ts';
import { unwatched } from '../../store/job.ts';
import { openWorkspace } from '../../store/workspace.ts';
import { write } from '../../store/write.ts';
import { removeImport } from '../../tasks/imports/imports.ts';
import { editUnit, removeUnit } from '../../tasks/memory/edit-units.ts';
import { importPatents, testWorkspace } from '../../testing.ts';
import { searchUnits } from './concordance.ts';
import { findCounterparts } from './counterparts.ts';

// All sentences are invented.
const PLATE = ['導光板(20)設置於LED上方。', 'The light-guide plates (20) are disposed above the LED.'];

const hits = (db, query, more = {}) =>
  searchUnits(db, { query, ...more }).units.map((unit) =>
    ['source', 'target']
      .flatMap((side) => unit.found[side].map((span) => textAt(unit[side], span)))
      .join('|'),
  );
const matchedIds = (db, source) =>
  findMatches(db, { lang: 'zh', source }).flatMap(({ unitId }) => unitId ?? []);

/** Moves on to a new block of ids, which stores the indexes of the older ones. */
function startNewBlock(db) {
  write(db, () =>
    db.exec(
      `UPDATE sqlite_sequence SET seq = (seq / ${BLOCK_SIZE} + 1) * ${BLOCK_SIZE} - 1 WHERE name = 'units'`,
    ),
  );
  remember(db, 'zh', ['無關的句子。', 'Unrelated.']);
}

test('finds either language across scripts, widths, case and number, down to one character', () => {
  const db = testWorkspace();
  remember(db, 'zh', PLATE);
  remember(db, 'ja', ['導光板を備える。', 'It has a light guide.']);
  expect(hits(db, '导光板', { lang: 'zh' })).toEqual(['導光板']);
  expect(hits(db, '板')).toEqual(['板', '板']);
  expect(hits(db, '板（２０）')).toEqual(['板(20)']);
  expect(hits(db, 'Light guide plate')).toEqual(['light-guide plates']);
  expect(hits(db, 'a')).toEqual(['a']);
  expect(hits(db, 'led')).toEqual(['LED|LED']);
  for (const absent of ['板光', 'guide light', '%', '"']) expect(hits(db, absent)).toEqual([]);
});

test('pages through every hit once, newest first, and lists doubtful units apart', () => {
  const db = testWorkspace();
  const ids = write(db, () =>
    Array.from({ length: 70 }, (_, i) =>
      remember(db, 'zh', [`齒輪${i}`, `gear ${i}`], { confidence: i === 5 ? 0.2 : 1 }),
    ),
  );
  const listed = [];
  for (let before; before !== null;) {
    const page = searchUnits(db, { query: '齒輪', before });
    listed.push(...page.units.map(({ id }) => id));
    before = page.next;
  }
  expect(listed).toEqual(ids.toReversed());
  for (const query of ['', 'gear'])
    expect(searchUnits(db, { query, doubtfulOnly: true }).units).toMatchObject([
      { id: ids[5], doubtful: true },
    ]);
});

test('lights the translation of the query in both directions', () => {
  const db = testWorkspace();
  const unit = ['彈簧推動活塞。', 'The spring pushes the piston.'];
  const id = remember(db, 'zh', unit);
  approve(db, 'zh', { 活塞: 'piston', 彈簧: 'spring' });
  expect(new Set(findCounterparts(db, '活塞', [id])[id].target.map((span) => textAt(unit[1], span)))).toEqual(
    new Set(['piston']),
  );
  expect(findCounterparts(db, 'spring', [id])[id].source.map((span) => textAt(unit[0], span))).toEqual([
    '彈簧',
  ]);
});

test('stored indexes follow edits, deletes and undo made through another connection', () => {
  const db = testWorkspace();
  const unitId = remember(db, 'zh', PLATE, { confidence: 0.3 });
  startNewBlock(db);
  expect(db.prepare('SELECT DISTINCT block FROM unit_indexes').pluck().all()).toEqual([0]);
  const reader = openWorkspace(db.name);
  onTestFinished(() => void reader.close());
  const near = '導光板(20)設置在LED上方。';
  expect(matchedIds(reader, near)).toEqual([unitId]);

  const edit = editUnit(db, {
    unitId,
    source: '彈簧推動活塞向前移動。',
    target: 'The spring pushes the piston.',
  });
  expect(searchUnits(reader, { query: 'piston' }).units).toMatchObject([{ id: unitId, doubtful: false }]);
  expect([matchedIds(reader, near), hits(reader, '導光')]).toEqual([[], []]);
  undoAction(db, edit.id);
  expect([matchedIds(reader, near), hits(reader, 'piston')]).toEqual([[unitId], []]);

  const removal = removeUnit(db, unitId);
  expect([matchedIds(reader, near), hits(reader, '導光')]).toEqual([[], []]);
  undoAction(db, removal.id);
  expect([matchedIds(reader, near), hits(reader, '導光')]).toEqual([[unitId], ['導光']]);
});

test('removing an import leaves none of its text in the indexes', async () => {
  const db = testWorkspace();
  await importPatents(db, [{ source: PLATE[0], target: PLATE[1] }]);
  startNewBlock(db);
  expect(hits(db, '導光')).toEqual(['導光']);
  removeImport(db, unwatched, listImports(db)[0].id);
  expect(hits(db, '導光')).toEqual([]);
  expect(db.prepare('SELECT count(*) FROM unit_indexes').pluck().get()).toBe(0);
});

test('refuses to empty a side of a unit', () => {
  const db = testWorkspace();
  expect(() => editUnit(db, { unitId: remember(db, 'zh', PLATE), source: PLATE[0], target: ' ' })).toThrow(
    'both sides',
  );
});
