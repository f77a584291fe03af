import { describe, expect, test } from 'vitest';
import { decidePair } from '../../tasks/review/decisions.ts';
import { insert } from '../../store/db.ts';
import { testWorkspace } from '../../testing.ts';
import { listDictionaries, rankDictionaries } from './dictionaries.ts';
import { domainSpread } from './domains.ts';
import { lookUpTerm } from './look-up.ts';
import { testEntry } from './testing.ts';

const documentIn = (db, domain) =>
  insert(
    db,
    `INSERT INTO documents (name, lang, display_lang, domain, format, updated_at) VALUES ('', 'zh', 'zh', ?, 'text', '')`,
    domain,
  );

const offered = (db, source, documentId?) =>
  lookUpTerm(db, { lang: 'zh', documentId }, source)
    .options.filter(({ origin }) => origin !== 'dictionary' && origin !== 'starter')
    .map(({ target }) => target);

const mine = (db, target, domains, confidence = 0.9) => {
  const count = Object.values<number>(domains).reduce((a, b) => a + b);
  insert(
    db,
    `INSERT INTO pairs (lang, source, source_key, target, target_key, frequency, works, confidence, domains)
     VALUES ('zh', '基板', '基板', ?, ?, ?, ?, ?, ?)`,
    ...[target, target, count, count, confidence, JSON.stringify(domains)],
  );
};

describe("a document's domain", () => {
  test('decides between entries, by subclass, class or label', () => {
    const db = testWorkspace();
    testEntry(db, '芯', 'core', { domains: ['H01F'] });
    testEntry(db, '芯', 'wick', { domains: ['F21V'] });
    testEntry(db, '芯', 'lead', { domains: ['Stationery'] });
    const first = (domain) => offered(db, '芯', documentIn(db, domain))[0];
    expect(['', 'F21V 8/00', 'f21', 'H01L', 'stationery'].map(first)).toEqual([
      'core',
      'wick',
      'wick',
      'core',
      'lead',
    ]);
  });

  test('decides between mined pairs, which keep their domains when accepted', () => {
    const db = testWorkspace();
    mine(db, 'substrate', { H01L: 9 });
    mine(db, 'base plate', { F16M: 2 });
    mine(db, 'the', { F16M: 1 }, 0.01);
    const machine = documentIn(db, 'F16M');
    expect(offered(db, '基板')).toEqual(['substrate', 'base plate']);
    expect(offered(db, '基板', machine)).toEqual(['base plate', 'substrate']);
    for (const target of ['base plate', 'substrate'])
      decidePair(db, { lang: 'zh', source: '基板', target, status: 'approved' });
    expect(offered(db, '基板', machine)[0]).toBe('base plate');
    expect(domainSpread(db, 'zh', '基板')).toEqual([
      { domain: 'H01L', translations: [{ text: 'substrate', entries: 1, sentences: 9 }] },
      { domain: 'F16M', translations: [{ text: 'base plate', entries: 1, sentences: 2 }] },
    ]);
  });

  test('may allow what another domain forbids', () => {
    const db = testWorkspace();
    testEntry(db, '芯', 'core', { domains: ['H01F'] });
    testEntry(db, '芯', 'core', { domains: ['F21V'], usage: 'forbidden' });
    expect(offered(db, '芯', documentIn(db, 'H01F'))).toEqual(['core']);
    expect(offered(db, '芯', documentIn(db, 'F21V'))).toEqual([]);
    expect(offered(db, '芯')).toEqual([]);
  });
});

test('an English term shows its sources by domain', () => {
  const db = testWorkspace();
  testEntry(db, '爐心', 'core', { domains: ['G21'] });
  testEntry(db, '鐵芯', 'cores', { domains: ['H01F'] });
  const spread = domainSpread(db, 'en', 'Core').map(({ domain, translations }) => [
    domain,
    translations[0].text,
  ]);
  expect(spread).toEqual([
    ['G21', '爐心'],
    ['H01F', '鐵芯'],
  ]);
});

test('a document switches and ranks dictionaries without touching the others', () => {
  const db = testWorkspace();
  testEntry(db, '殼體', 'housing', { dictionary: 'Academic' });
  testEntry(db, '壳体', 'casing', { dictionary: 'Client' });
  const [, academic, client] = listDictionaries(db).dictionaries;
  const [own, other] = [documentIn(db, ''), documentIn(db, '')];
  rankDictionaries(db, [client, academic], own);
  expect([offered(db, '殼體', own), offered(db, '殼體', other)]).toEqual([
    ['casing', 'housing'],
    ['housing', 'casing'],
  ]);
  rankDictionaries(db, [{ ...academic, enabled: false }, client]);
  expect([offered(db, '殼體', own), offered(db, '殼體', other)]).toEqual([['casing', 'housing'], ['casing']]);
  rankDictionaries(db, [], own);
  expect(offered(db, '殼體', own)).toEqual(['casing']);
});
