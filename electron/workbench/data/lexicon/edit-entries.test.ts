import { describe, expect, test } from 'vitest';
import { formatMessage } from '../../../../shared/message.ts';
import { undoAction } from '../../store/history/actions.ts';
import { decidePair } from '../../tasks/review/decisions.ts';
import { testWorkspace } from '../../testing.ts';
import { changeEntries, createEntry, mergeEntries, removeEntries } from './edit-entries.ts';
import { changeTerm, chooseReading, enterTerm, removeTerm, settleConflict } from './edit-terms.ts';
import { addEntry } from './entries.ts';
import { entryHistory } from './entry-history.ts';
import { listEntries } from './list-entries.ts';
import { lookUpTerm } from './look-up.ts';
import { findProblems } from './problems.ts';
import { readEntry } from './read-entries.ts';
import { testEntry } from './testing.ts';

const PAIR = { lang: 'zh', source: '導光板', target: 'lightguide' } as const;

const offers = (db) =>
  lookUpTerm(db, PAIR, PAIR.source)
    .options.filter(({ origin }) => origin !== 'dictionary' && origin !== 'starter')
    .map(({ target, origin }) => `${origin} ${target}`);
const termsOf = (db, id) => readEntry(db, id)!.terms.map(({ text, usage }) => `${text} ${usage}`);

function withAccepted() {
  const db = testWorkspace();
  decidePair(db, { ...PAIR, status: 'approved' });
  const [entry] = listEntries(db, { search: '' }).entries;
  return { db, entry, english: entry.terms[1].id };
}

describe('an accepted pair', () => {
  test.each([
    ['deleted', ({ db, entry }) => removeEntries(db, [entry.id]), []],
    [
      'edited',
      ({ db, english }) => changeTerm(db, english, { text: 'light guide' }),
      ['glossary light guide'],
    ],
    ['forbidden', ({ db, english }) => changeTerm(db, english, { usage: 'forbidden' }), []],
    ['forbidden in bulk', ({ db, entry }) => changeEntries(db, [entry.id], { usage: 'forbidden' }), []],
  ])('is no longer approved once %s, until that is undone', (_, edit, after) => {
    const setting = withAccepted();
    const { id } = edit(setting);
    expect(offers(setting.db)).toEqual(after);
    undoAction(setting.db, id);
    expect(offers(setting.db)).toEqual(['approved lightguide']);
  });

  test('stays approved in its new spelling, and when a copy of it is deleted', () => {
    const { db, english } = withAccepted();
    changeTerm(db, english, { text: 'Lightguide' });
    removeEntries(db, [testEntry(db, PAIR.source, PAIR.target)]);
    expect(offers(db)).toEqual(['approved Lightguide']);
  });

  test('has its whole history, with who did what', () => {
    const { db, entry, english } = withAccepted();
    changeTerm(db, english, { usage: 'admitted' });
    undoAction(db, changeEntries(db, [entry.id], { note: 'edge-lit', addDomains: ['f21v 8/00'] }).id);
    const steps = entryHistory(db, entry.id);
    expect(
      steps.map(({ changes, undone }) => [undone, ...changes.map((change) => formatMessage(change))]),
    ).toEqual([
      [true, 'Note: — → edge-lit', 'Added F21V'],
      [false, 'lightguide: preferred → admitted'],
      [false, 'Added 導光板', 'Added lightguide'],
    ]);
    expect(formatMessage(readEntry(db, entry.id)!.origin)).toBe(`Accepted by ${steps[2].author}`);
  });
});

test('a rejected pair is marked in its entry and listed as a conflict, until it is entered again', () => {
  const db = testWorkspace();
  const id = testEntry(db, '导光板', PAIR.target);
  decidePair(db, { ...PAIR, status: 'rejected' });
  expect(readEntry(db, id)!.terms[1].rejectedFor).toEqual(['导光板']);
  expect(listEntries(db, { search: '', mark: 'rejected' }).total).toBe(1);
  expect(findProblems(db, 'conflicts').problems).toMatchObject([{ targets: [PAIR.target] }]);
  changeEntries(db, [id], { note: 'still rejected' });
  expect(offers(db)).toEqual([]);
  createEntry(db, { ...PAIR, dictionaryId: 1, domains: [] });
  expect(offers(db)).toEqual(['glossary lightguide']);
});

test('an entry keeps a term on each side, and no term twice', () => {
  const { db, entry, english } = withAccepted();
  expect(() => removeTerm(db, english)).toThrow('needs a source term and an English one');
  expect(() => enterTerm(db, entry.id, { lang: 'en', text: PAIR.target, usage: 'admitted' })).toThrow(
    'already',
  );
  expect(termsOf(db, entry.id)).toEqual(['導光板 preferred', 'lightguide preferred']);
});

test('duplicates are found across scripts and plurals, and merge without loss', () => {
  const db = testWorkspace();
  const ids = [
    testEntry(db, '導光板', 'light guide', { domains: ['F21V'] }),
    testEntry(db, '导光板', 'Light-guides', { domains: ['G02B'] }),
  ];
  enterTerm(db, ids[1], { lang: 'en', text: 'LGP', usage: 'preferred' });
  changeEntries(db, [ids[1]], { note: 'edge-lit' });
  expect(findProblems(db, 'duplicates').problems.map(({ entries }) => entries.map(({ id }) => id))).toEqual([
    ids,
  ]);
  const merge = mergeEntries(db, [ids, ids.toReversed()]);
  expect(readEntry(db, ids[0])).toMatchObject({ domains: ['F21V', 'G02B'], note: 'edge-lit' });
  expect(termsOf(db, ids[0])).toEqual(['導光板 preferred', 'light guide preferred', 'LGP admitted']);
  expect(findProblems(db, 'duplicates').problems).toEqual([]);
  undoAction(db, merge.id);
  expect(ids.map((id) => termsOf(db, id).length)).toEqual([2, 3]);
});

test('two preferred translations conflict only within a domain, and preferring one settles it', () => {
  const db = testWorkspace();
  testEntry(db, '導光板', 'waveguide', { domains: ['H01P'] });
  const entryIds = ['light guide', 'lightguide'].map((target) =>
    testEntry(db, '導光板', target, { domains: ['F21V'] }),
  );
  expect(findProblems(db, 'conflicts').problems).toMatchObject([{ targets: ['light guide', 'lightguide'] }]);
  settleConflict(db, { ...PAIR, entryIds, usage: 'preferred' });
  expect(findProblems(db, 'conflicts').problems).toEqual([]);
  expect(offers(db).slice(1)).toEqual(['glossary lightguide', 'glossary light guide']);
});

test('choosing a reading replaces the terms and settles the row', () => {
  const db = testWorkspace();
  const reading = (text) => [
    { lang: 'zh', text: '熱乾燥', usage: 'preferred' } as const,
    { lang: 'en', text, usage: 'preferred' } as const,
  ];
  const id = addEntry(
    db,
    { terms: reading('drying; heat'), readings: [reading('drying'), reading('heat drying')] },
    1,
  );
  expect(listEntries(db, { search: '', mark: 'unsettled' }).total).toBe(1);
  chooseReading(db, id, 1);
  expect(termsOf(db, id)).toEqual(['熱乾燥 preferred', 'heat drying preferred']);
  expect(listEntries(db, { search: '', mark: 'unsettled' }).total).toBe(0);
});
