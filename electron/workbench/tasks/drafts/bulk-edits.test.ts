import { expect, it } from 'vitest';
import { createDocument, getDocument, pasteDocument } from '../../data/documents/documents.ts';
import { mergeSegments, splitIntoClauses } from '../../data/documents/resegment.ts';
import { listSegments, repeatGroups } from '../../data/documents/segments.ts';
import { undoAction } from '../../store/history/actions.ts';
import { testWorkspace } from '../../testing.ts';
import { changeSegments, replaceEnglish, updateRepeats } from './bulk-edits.ts';
import { confirmSegment, saveDraft } from './drafts.ts';
import { fillLabels } from './fill-labels.ts';

// All text here is invented.

function pasted(text, drafts = [], db = testWorkspace()) {
  const documentId = pasteDocument(db, { text });
  const column = (name) => listSegments(db, documentId).map((segment) => segment[name]);
  const ids = column('id');
  const draft = (i, target) => ({ segmentId: ids[i], target, origin: null });
  drafts.forEach((target, i) => saveDraft(db, draft(i, target)));
  const memory = () => db.prepare('SELECT target FROM units ORDER BY id').pluck().all();
  return { db, documentId, column, ids, draft, memory };
}

it('confirms what is finished, and one undo takes it out of the memory too', () => {
  const { db, ids, column, memory } = pasted('蓋體呈圓形。底座呈方形。彈片彎曲。', [
    'The lid is round.',
    'The «底座» is square.',
  ]);
  const { action, skipped } = changeSegments(db, ids, 'confirm');
  expect([column('confirmed'), skipped, memory()]).toEqual([[true, false, false], 2, ['The lid is round.']]);
  undoAction(db, action.id);
  expect([column('confirmed'), memory()]).toEqual([[false, false, false], []]);
});

it('keeps a locked segment from every change until it is unlocked', () => {
  const { db, ids, column, draft } = pasted('蓋體呈圓形。底座呈方形。', ['Round.', 'Square.']);
  changeSegments(db, [ids[0]], 'lock');
  expect(() => saveDraft(db, draft(0, 'Oval.'))).toThrow('This segment is locked.');
  changeSegments(db, ids, 'copy-source');
  expect(column('target')).toEqual(['Round.', '底座呈方形。']);
  changeSegments(db, ids, 'unlock');
  const { action } = changeSegments(db, ids, 'clear');
  expect(column('target')).toEqual(['', '']);
  saveDraft(db, draft(1, 'Typed since.'));
  undoAction(db, action.id);
  expect(column('target')).toEqual(['Round.', 'Typed since.']);
});

it('does not open a lock that the file has set', () => {
  const db = testWorkspace();
  const segments = [{ source: '蓋體', target: 'lid', confirmed: false, locked: true }];
  const documentId = createDocument(db, {
    name: 'a',
    format: 'xliff',
    paragraphs: [{ index: 0, source: '蓋體', segments }],
  });
  expect(changeSegments(db, [listSegments(db, documentId)[0].id], 'unlock')).toEqual({
    action: null,
    skipped: 1,
  });
});

it('replaces as one step, and not in English that has changed since the preview', () => {
  const { db, ids, column } = pasted('銷。銷子。插銷。', ['pin', 'pin', 'peg']);
  const { action, skipped } = replaceEnglish(
    db,
    ids.map((segmentId) => ({ segmentId, before: 'pin', after: 'bolt' })),
  );
  expect([column('target'), skipped]).toEqual([['bolt', 'bolt', 'peg'], 1]);
  undoAction(db, action.id);
  expect(column('target')).toEqual(['pin', 'pin', 'peg']);
});

it('offers a correction to confirmed repeats, and corrects their units', () => {
  const { db, documentId, ids, column, draft, memory } = pasted('蓋體呈圓形。底座呈方形。蓋體呈圓形。');
  expect(repeatGroups(db, documentId)).toEqual([[ids[0], ids[2]]]);
  expect(confirmSegment(db, draft(0, 'The lid is round.')).differing).toBeUndefined();
  confirmSegment(db, draft(2, 'The lid is round.'));
  expect(confirmSegment(db, draft(0, 'The cover is round.')).differing).toBe(1);
  updateRepeats(db, ids[0]);
  expect([column('confirmed'), memory()]).toEqual([
    [true, false, true],
    ['The cover is round.', 'The cover is round.'],
  ]);
});

it('splits a claim into clauses, and merges them again', () => {
  const clauses = [
    '一種照明裝置，包括一殼體及一光源，',
    '其中，該光源設置於該殼體的底部，',
    '該殼體具有一開口(1,2)。',
  ];
  const { db, ids, column } = pasted(clauses.join(''));
  splitIntoClauses(db, ids[0]);
  expect(column('source')).toEqual(clauses);
  expect(() => mergeSegments(db, [ids[0], column('id')[2]])).toThrow('follow one another');
  mergeSegments(db, column('id'));
  expect(column('source')).toEqual([clauses.join('')]);
});

it('fills numbers and headings once, as they were last confirmed by hand', () => {
  const text = '技术领域\n\n[0001] 本发明涉及灯具。';
  const first = pasted(text);
  const { db } = first;
  fillLabels(db, first.documentId);
  expect([first.column('target'), first.column('confirmed'), first.memory()]).toEqual([
    ['Technical Field', '[0001]', ''],
    [true, true, false],
    [],
  ]);
  expect(getDocument(db, first.documentId).activeSegmentId).toBe(first.ids[2]);
  confirmSegment(db, first.draft(0, 'FIELD'));
  saveDraft(db, first.draft(1, ''));
  fillLabels(db, first.documentId);
  expect(first.column('target')[1]).toBe('');
  const second = pasted(text, [], db);
  fillLabels(db, second.documentId);
  expect(second.column('target')[0]).toBe('FIELD');
});
