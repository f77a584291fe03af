import { expect, it } from 'vitest';
import { msg } from '../../../../shared/message.ts';
import { updateSettings } from '../settings.ts';
import { testWorkspace } from '../../testing.ts';
import { listActions, redoAction, undoable, undoAction, undoLatest } from './actions.ts';

function shelves() {
  const db = testWorkspace();
  db.exec(`CREATE TABLE shelves (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT, weight REAL) STRICT;
    CREATE TABLE books (id INTEGER PRIMARY KEY AUTOINCREMENT, shelf_id INTEGER REFERENCES shelves ON DELETE CASCADE, title TEXT) STRICT;
    INSERT INTO shelves VALUES (1, '𠮷', 0.1 + 0.2), (2, 'low', 2); INSERT INTO books VALUES (1, 1, '{"a":1}'), (2, 2, NULL);`);
  const step = (statements, options) =>
    undoable(db, { scope: 'lexicon', label: msg('Step'), tables: ['shelves', 'books'], ...options }, () =>
      db.exec(statements),
    );
  const rows = () => ['shelves', 'books'].map((table) => db.prepare(`SELECT * FROM ${table}`).raw().all());
  return { db, step, rows };
}

it('undoes and redoes inserts, updates and cascading deletes as one step', () => {
  const { db, step, rows } = shelves();
  const before = rows();
  const { id } = step(
    `INSERT INTO shelves VALUES (3, 'new', 1); UPDATE books SET shelf_id = 3 WHERE id = 2; DELETE FROM shelves WHERE id < 3`,
  );
  const after = rows();
  expect(after).toEqual([[[3, 'new', 1]], [[2, 3, null]]]);
  undoAction(db, id);
  expect(rows()).toEqual(before);
  redoAction(db, id);
  expect(rows()).toEqual(after);
});

it('leaves alone the columns that the step did not change', () => {
  const { db, step, rows } = shelves();
  const { id } = step(`UPDATE shelves SET name = 'high' WHERE id = 2`);
  db.exec('UPDATE shelves SET weight = 9 WHERE id = 2');
  undoAction(db, id);
  expect(rows()[0][1]).toEqual([2, 'low', 9]);
});

it('refuses whole, or keeps the later edit, where a row has changed since', () => {
  for (const keepLaterEdits of [false, true]) {
    const { db, step, rows } = shelves();
    const { id } = step(`UPDATE shelves SET name = 'same'`, { keepLaterEdits });
    db.exec(`UPDATE shelves SET name = 'later' WHERE id = 1`);
    if (keepLaterEdits) undoAction(db, id);
    else expect(() => undoAction(db, id)).toThrow('changed again');
    expect(rows()[0].map(([, name]) => name)).toEqual(['later', keepLaterEdits ? 'low' : 'same']);
  }
});

it('does not delete a row that the step made and that has been edited since', () => {
  const { db, step, rows } = shelves();
  const { id } = step(`INSERT INTO books VALUES (3, 1, '')`);
  db.exec(`UPDATE books SET title = 'typed afterwards' WHERE id = 3`);
  expect(() => undoAction(db, id)).toThrow('changed again');
  expect(rows()[1].at(-1)).toEqual([3, 1, 'typed afterwards']);
});

it('records who, records nothing of a failed step, and undoes newest first', () => {
  const { db, step } = shelves();
  updateSettings(db, { userName: 'reviewer' });
  const ids = [step('DELETE FROM books WHERE id = 1').id, step('DELETE FROM books WHERE id = 2').id];
  expect(() => step('DELETE FROM shelves; NOT SQL')).toThrow();
  expect(listActions(db, ['lexicon'], 10).map(({ author }) => author)).toEqual(['reviewer', 'reviewer']);
  expect([1, 2, 3].map(() => undoLatest(db, ['lexicon'])?.id)).toEqual([ids[1], ids[0], undefined]);
});

it('undoes and redoes a step too large for one batch', () => {
  const { db, step, rows } = shelves();
  db.exec(
    'WITH RECURSIVE n(i) AS (VALUES (3) UNION ALL SELECT i + 1 FROM n WHERE i < 5000) INSERT INTO books SELECT i, 1, i FROM n',
  );
  const before = rows();
  const { id } = step('DELETE FROM shelves WHERE id = 1', { keepLaterEdits: true });
  undoAction(db, id);
  expect(rows()).toEqual(before);
  redoAction(db, id);
  expect(rows()[1]).toEqual([[2, 2, null]]);
});
