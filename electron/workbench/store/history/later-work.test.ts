import { expect, it } from 'vitest';
import { msg } from '../../../../shared/message.ts';
import { pasteDocument } from '../../data/documents/documents.ts';
import { confirmSegment } from '../../tasks/drafts/drafts.ts';
import { splitSegment } from '../../data/documents/resegment.ts';
import { listSegments, setTarget } from '../../data/documents/segments.ts';
import { unwatched } from '../job.ts';
import { addEntry, ENTRY_TABLES, OWN_DICTIONARY_ID } from '../../data/lexicon/entries.ts';
import { lookUpTerm } from '../../data/lexicon/look-up.ts';
import { decideInBulk } from '../../tasks/review/bulk.ts';
import { decidePair } from '../../tasks/review/decisions.ts';
import { importPatents, testWorkspace } from '../../testing.ts';
import { undoable, undoAction } from './actions.ts';

const HOUSING = { lang: 'zh', source: '殼體', target: 'housing' };
const editLexicon = (db, statement) =>
  undoable(db, { scope: 'lexicon', label: msg('Edit'), tables: ENTRY_TABLES }, () => db.exec(statement));

it('keeps a segment that was confirmed as it was filled, when the filling is undone', () => {
  const db = testWorkspace();
  const documentId = pasteDocument(db, { text: '蓋體可拆卸。底座呈圓形。' });
  const ids = listSegments(db, documentId).map(({ id }) => id);
  const options = { scope: 'documents', label: msg('Fill'), tables: ['segments'], keepLaterEdits: true };
  const filling = undoable(db, options, () => ids.forEach((id) => setTarget(db, id, 'Filled.', null)));
  confirmSegment(db, { segmentId: ids[0], target: 'Filled.', origin: null });
  undoAction(db, filling.id);
  expect(listSegments(db, documentId)).toMatchObject([
    { target: 'Filled.', confirmed: true },
    { target: '', confirmed: false },
  ]);
});

it('does not undo a split once its first half has been translated', () => {
  const db = testWorkspace();
  const [{ id }] = listSegments(db, pasteDocument(db, { text: '蓋體可拆卸，底座呈圓形。' }));
  const split = splitSegment(db, id, 6);
  confirmSegment(db, { segmentId: id, target: 'The lid comes off,', origin: null });
  expect(() => undoAction(db, split.id)).toThrow('changed again');
});

it('does not undo an acceptance before what was added to its entry', () => {
  const db = testWorkspace();
  const accepted = decidePair(db, { ...HOUSING, status: 'approved' });
  const added = editLexicon(
    db,
    `INSERT INTO entry_domains (entry_id, domain) SELECT id, 'F21V' FROM entries`,
  );
  expect(() => undoAction(db, accepted.id)).toThrow('changed again');
  undoAction(db, added.id);
  undoAction(db, accepted.id);
  expect(db.prepare('SELECT id FROM entries').all()).toEqual([]);
});

const ownOptions = (db) =>
  lookUpTerm(db, HOUSING, '殼體').options.filter(({ origin }) => origin !== 'starter');

it('keeps the definition of a pair that is rejected later', () => {
  const db = testWorkspace();
  decidePair(db, { ...HOUSING, status: 'approved' });
  editLexicon(db, `UPDATE entries SET definition = 'An outer case.'`);
  decidePair(db, { ...HOUSING, status: 'rejected' });
  expect(db.prepare('SELECT definition FROM entries').pluck().all()).toEqual(['An outer case.']);
  expect(ownOptions(db)).toEqual([]);
});

it('lets no bulk acceptance outrank a single one or lift a ban', async () => {
  const db = testWorkspace();
  await importPatents(
    db,
    ['shell', 'casing'].map((name) => ({ source: '殼體(1)呈圓形。', target: `The ${name} (1) is round.` })),
  );
  decidePair(db, { ...HOUSING, status: 'approved' });
  const terms = [
    { lang: 'zh', text: '殼體', usage: 'preferred' },
    { lang: 'en', text: 'casing', usage: 'forbidden' },
  ];
  addEntry(db, { terms }, OWN_DICTIONARY_ID);
  decideInBulk(db, unwatched, { filter: {}, status: 'approved', threshold: 0, side: 'above' });
  expect(ownOptions(db)).toMatchObject([{ target: 'housing' }, { target: 'shell', origin: 'approved' }]);
});
