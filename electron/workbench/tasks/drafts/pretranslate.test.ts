import { expect, test } from 'vitest';
import { pasteDocument } from '../../data/documents/documents.ts';
import { saveDraft } from './drafts.ts';
import { listSegments } from '../../data/documents/segments.ts';
import { undoAction } from '../../store/history/actions.ts';
import { unwatched } from '../../store/job.ts';
import { testWorkspace } from '../../testing.ts';
import { analyseDocument } from './analysis.ts';
import { pretranslate } from './pretranslate.ts';
import { findMatches } from '../../assist/matches/matches.ts';
import { approve, remember } from '../../assist/matches/testing.ts';

// All sentences are invented.
function setUp() {
  const db = testWorkspace();
  remember(db, 'zh', ['這樣可以大幅降低成本。', 'This greatly cuts costs.'], { previousSource: '' });
  remember(db, 'zh', ['殼體(10)具有開口(12)。', 'The housing (10) has an opening (12).']);
  approve(db, 'zh', { 馬達: 'motor', 轉子: 'rotor' });
  const lines = [
    '這樣可以大幅降低成本。',
    '殼體(20)具有開口(22)。',
    '馬達包括轉子，且轉子與殼體連接。',
    '殼體(20)具有開口(22)。',
    '殼體(10)具有開口(12)。',
  ];
  const documentId = pasteDocument(db, { text: lines.join('\n') });
  const segments = () => listSegments(db, documentId);
  const type = (i, target) => saveDraft(db, { segmentId: segments()[i].id, target, origin: null });
  return { db, documentId, segments, type };
}

test('fills free segments as one step, confirms none, and undo keeps what was typed since', () => {
  const { db, documentId, segments, type } = setUp();
  type(3, 'Mine.');
  const { action, ...counts } = pretranslate(db, unwatched, { documentId, threshold: 70, assemble: true });
  expect(counts).toEqual({ matched: 3, assembled: 1, left: 0 });
  expect(segments().map(({ origin }) => origin?.kind)).toEqual([
    'context',
    'repaired',
    'assembled',
    undefined,
    'exact',
  ]);
  expect(segments()[2].target).toBe(
    'The motor comprises a rotor, and the rotor is connected to the housing.',
  );
  expect(segments().some(({ confirmed }) => confirmed)).toBe(false);
  expect(pretranslate(db, unwatched, { documentId, threshold: 70, assemble: true }).action).toBeNull();
  type(1, 'Edited.');
  undoAction(db, action.id);
  expect(segments().map(({ target }) => target)).toEqual(['', 'Edited.', '', 'Mine.', '']);
});

test('leaves a segment empty rather than insert a poor draft', () => {
  const db = testWorkspace();
  const documentId = pasteDocument(db, { text: '馬達包括轉子，且㐂於㐃，把了㐄被。' });
  expect(
    findMatches(db, { lang: 'zh', documentId, source: listSegments(db, documentId)[0].source }),
  ).toHaveLength(1);
  expect(pretranslate(db, unwatched, { documentId, threshold: 70, assemble: true })).toMatchObject({
    assembled: 0,
    left: 1,
  });
});

test('keeps to the threshold, and to matches where no draft is wanted', () => {
  const { db, documentId } = setUp();
  expect(pretranslate(db, unwatched, { documentId, threshold: 100, assemble: false })).toMatchObject({
    matched: 2,
    assembled: 0,
    left: 3,
  });
});

test('does not overwrite what is typed while it runs', () => {
  const { db, documentId, segments, type } = setUp();
  pretranslate(
    db,
    { progress: (_, fraction) => fraction > 0.5 && type(0, 'Typed.') },
    { documentId, threshold: 70, assemble: true },
  );
  expect(segments()[0].target).toBe('Typed.');
});

test('the analysis counts each character once, by band or as a repeat', () => {
  const { db, documentId } = setUp();
  const counts = analyseDocument(db, unwatched, documentId).filter(({ segments }) => segments > 0);
  expect(Object.fromEntries(counts.map(({ band, characters }) => [band, characters]))).toEqual({
    context: 11,
    repeat: 15,
    exact: 15,
    '95-99': 15,
    new: 16,
  });
});
