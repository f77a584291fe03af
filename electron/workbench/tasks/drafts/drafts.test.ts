import { describe, expect, it } from 'vitest';
import { englishText } from '../../../../shared/english-text.ts';
import { undoAction } from '../../store/history/actions.ts';
import { lookUpTerm } from '../../data/lexicon/look-up.ts';
import { findMatches } from '../../assist/matches/matches.ts';
import { testWorkspace } from '../../testing.ts';
import { pasteDocument, removeDocument } from '../../data/documents/documents.ts';
import { confirmSegment, learnSegment, saveDraft } from './drafts.ts';
import { mergeWithNext, splitSegment } from '../../data/documents/resegment.ts';
import { listSegments } from '../../data/documents/segments.ts';

function pasted(text) {
  const db = testWorkspace();
  const documentId = pasteDocument(db, { text });
  const segments = () => listSegments(db, documentId);
  const draft = (index, target) => ({ segmentId: segments()[index].id, target, origin: null });
  const remembered = (source) =>
    findMatches(db, { lang: 'zh', source })
      .filter(({ score }) => score >= 100)
      .map(({ target }) => target);
  return { db, documentId, segments, draft, remembered };
}

describe('confirming', () => {
  it('puts the segment in the memory, once, and for longer than its document', () => {
    const { db, documentId, draft, remembered } = pasted('彈片(3)抵接卡榫(4)。');
    confirmSegment(db, draft(0, 'A spring (3) abuts a latch (4).'));
    confirmSegment(db, draft(0, 'The elastic piece (3) abuts the latch (4).'));
    removeDocument(db, documentId);
    expect(remembered('彈片(3)抵接卡榫(4)。')).toEqual(['The elastic piece (3) abuts the latch (4).']);
  });

  it('offers the English to repeats, but never over typed text', () => {
    const { db, segments, draft } = pasted('蓋體可拆卸。蓋體可拆卸。蓋體可拆卸。');
    saveDraft(db, draft(2, 'My own words'));
    confirmSegment(db, draft(0, 'The lid comes off.'));
    confirmSegment(db, draft(0, 'The cover is detachable.'));
    expect(segments().map(({ target, confirmed }) => [target, confirmed])).toEqual([
      ['The cover is detachable.', true],
      ['The cover is detachable.', false],
      ['My own words', false],
    ]);
  });

  it('makes candidates of its term pairs, and takes back those of the wording it replaces', () => {
    const { db, draft } = pasted('扣合肋(13)位於底部。');
    for (const name of ['snap rib', 'engaging rib']) {
      confirmSegment(db, draft(0, `The ${name} (13) is at the bottom.`));
      learnSegment(db, draft(0).segmentId);
      expect(lookUpTerm(db, { lang: 'zh' }, '扣合肋').options).toMatchObject([
        { target: name, origin: 'learned' },
      ]);
    }
  });

  it('is refused for empty English or an open slot, and lapses on an edit', () => {
    const { db, segments, draft } = pasted('蓋體可拆卸。');
    expect(() => confirmSegment(db, draft(0, ' '))).toThrow('Type the English');
    expect(() => confirmSegment(db, draft(0, 'The «蓋體» comes off.'))).toThrow('open slots');
    confirmSegment(db, draft(0, 'The «lid» comes off.'));
    saveDraft(db, draft(0, 'The lid comes off'));
    expect(segments()[0].confirmed).toBe(false);
  });
});

describe('splitting and merging', () => {
  it('lose no text on either side, and can be undone', () => {
    const { db, segments, draft } = pasted('殼體具有開口，蓋體覆蓋開口。 底座呈圓形。\n\n第二段。');
    saveDraft(db, draft(0, 'The housing has an opening.'));
    const before = segments();
    const split = splitSegment(db, before[0].id, 7);
    expect(segments().map(({ source }) => source)).toEqual([
      '殼體具有開口，',
      '蓋體覆蓋開口。 ',
      '底座呈圓形。',
      '第二段。',
    ]);
    undoAction(db, split.id);
    expect(segments()).toEqual(before);
    saveDraft(db, draft(1, 'The base is round.'));
    mergeWithNext(db, before[0].id);
    expect(segments()[0].source).toBe('殼體具有開口，蓋體覆蓋開口。 底座呈圓形。');
    expect(englishText(segments())).toBe('The housing has an opening. The base is round.\n\n第二段。');
  });

  it('stay inside a paragraph and between characters', () => {
    const { db, segments } = pasted('𠮷野家。\n第二段。');
    for (const offset of [0, 1, 5])
      expect(() => splitSegment(db, segments()[0].id, offset)).toThrow('inside the source');
    expect(() => mergeWithNext(db, segments()[0].id)).toThrow('ends its paragraph');
  });
});
