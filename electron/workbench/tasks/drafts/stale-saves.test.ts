import { expect, it } from 'vitest';
import { changesSince, latestStamp } from '../../data/documents/changes.ts';
import { listDeletedDocuments, purgeDocument, restoreDocument } from '../../data/documents/deleted.ts';
import { listDocuments, pasteDocument, removeDocument } from '../../data/documents/documents.ts';
import { listKeptDrafts } from '../../data/documents/kept-drafts.ts';
import { mergeWithNext } from '../../data/documents/resegment.ts';
import { listSegments } from '../../data/documents/segments.ts';
import { unitOfSegment } from '../../data/memory/read-units.ts';
import { undoAction } from '../../store/history/actions.ts';
import { testWorkspace } from '../../testing.ts';
import { confirmSegment, saveDraft } from './drafts.ts';
import { chooseText } from './stale-saves.ts';

function opened(text = '蓋體可拆卸。底座呈方形。') {
  const db = testWorkspace();
  const documentId = pasteDocument(db, { text });
  const shown = listSegments(db, documentId);
  const edit = (from, target, row = 0) => ({
    segmentId: shown[row].id,
    target,
    origin: null,
    edited: { documentId, source: shown[row].source, targets: [from] },
  });
  const targets = () => listSegments(db, documentId).map(({ target }) => target);
  return { db, documentId, shown, edit, targets, kept: () => listKeptDrafts(db, documentId) };
}

it('keeps a stale draft beside the newer text, as one text however it is typed on', () => {
  const { db, documentId, edit, kept } = opened();
  confirmSegment(db, edit('', 'The lid is detachable.'));
  expect(saveDraft(db, edit('', 'A'))).toEqual({ stale: true });
  saveDraft(db, edit('A', 'A cover'));
  saveDraft(db, edit('A', 'A cover'));
  expect(listSegments(db, documentId)[0]).toMatchObject({
    target: 'The lid is detachable.',
    confirmed: true,
  });
  expect(kept()).toMatchObject([{ target: 'A cover', stored: 'The lid is detachable.' }]);
});

it('puts no stale confirmation in the memory', () => {
  const { db, shown, edit } = opened();
  saveDraft(db, edit('', 'The lid'));
  expect(confirmSegment(db, edit('', 'A cover.'))).toEqual({ repeats: [], stale: true });
  expect(unitOfSegment(db, shown[0].id)).toBeUndefined();
});

it.each([
  ['kept', 'A cover'],
  ['stored', 'The lid'],
])('takes the %s text, and undo brings both back', (choice, wanted) => {
  const { db, edit, targets, kept } = opened();
  saveDraft(db, edit('', 'The lid'));
  saveDraft(db, edit('', 'A cover'));
  const action = chooseText(db, kept()[0].id, choice);
  expect([targets()[0], kept()]).toEqual([wanted, []]);
  undoAction(db, action.id);
  expect(kept()).toMatchObject([{ target: 'A cover', stored: 'The lid' }]);
});

it('asks nothing about a save sent twice, one that names no version, or typing over an offered repeat', () => {
  const { db, edit, targets, kept } = opened('蓋體可拆卸。蓋體可拆卸。');
  confirmSegment(db, edit('', 'The lid comes off.'));
  confirmSegment(db, edit('', 'The lid comes off.'));
  saveDraft(db, edit('', 'Mine', 1));
  saveDraft(db, { ...edit('', 'From a script'), edited: undefined });
  expect([targets(), kept()]).toEqual([['From a script', 'Mine'], []]);
});

it('keeps what was typed in segments that have been merged', () => {
  const { db, shown, edit, targets, kept } = opened();
  mergeWithNext(db, shown[0].id);
  saveDraft(db, edit('', 'The lid'));
  saveDraft(db, edit('', 'The base', 1));
  expect(targets()).toEqual(['']);
  expect(kept()).toMatchObject(['The lid', 'The base'].map((target) => ({ target, segmentId: null })));
});

it('tells a tab what has changed since it last asked', () => {
  const { db, documentId, edit } = opened();
  saveDraft(db, edit('', 'The lid'));
  const since = latestStamp(db);
  confirmSegment(db, edit('', 'The base is square.', 1));
  const { segments, stamp } = changesSince(db, documentId, since);
  expect(segments).toMatchObject([{ target: 'The base is square.', confirmed: true }]);
  expect(changesSince(db, documentId, stamp).segments).toEqual([]);
  removeDocument(db, documentId);
  expect(changesSince(db, documentId, stamp)).toBeNull();
});

it('brings a deleted document back whole, and purges only a deleted one', () => {
  const { db, documentId, edit, targets } = opened();
  saveDraft(db, edit('', 'The lid'));
  const listed = listDocuments(db);
  expect(() => purgeDocument(db, documentId)).toThrow('There is no deleted document');
  removeDocument(db, documentId);
  expect([listDocuments(db), listDeletedDocuments(db)]).toMatchObject([[], [{ id: documentId }]]);
  restoreDocument(db, documentId);
  expect([listDocuments(db), targets()]).toEqual([listed, ['The lid', '']]);
  removeDocument(db, documentId);
  purgeDocument(db, documentId);
  expect([listDeletedDocuments(db), targets()]).toEqual([[], []]);
});
