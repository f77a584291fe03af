import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openTextChecker } from '../checks/check-texts.ts';
import { unwatched } from '../../store/job.ts';
import { learnFromMemory } from '../../learning/learn.ts';
import { importPatents, testWorkspace } from '../../testing.ts';
import { complete } from './complete.ts';
import { findTerms } from '../terms/find-terms.ts';
import { phraseModel } from '../../models/phrases/phrase-counts.ts';
import { decide, INVENTED_PATENTS, learnedWorkspace } from '../terms/testing.ts';

const SOURCE = '第二导向杆(30)设置于支撑板(31)上。';
const after = (db, typed, source = SOURCE, lang = 'zh') => complete(db, { lang, source, typed });

test('a term is completed with its sign, and the next term is the one not yet translated', async () => {
  const db = await learnedWorkspace();
  expect(after(db, 'The s')).toMatch(/^econd guide rod \(30\)/);
  expect(after(db, 'The second guide rod (30) is d')).toMatch(/^isposed/);
  expect(after(db, 'The second guide rod (30) is disposed on the s')).toMatch(/^upport plate \(31\)/);
});

test('decisions count at once, and a rejected term is never finished', async () => {
  const db = await learnedWorkspace();
  expect(after(db, 'The second guide r')).toMatch(/^od/);
  decide(db, '导向杆', 'guide rod', 'rejected');
  const wanted = 'The second guide rod';
  for (let n = 0; n < wanted.length; n++)
    expect(wanted.slice(0, n) + after(db, wanted.slice(0, n))).not.toContain('guide rod');
  decide(db, '导向杆', 'Bowden pin', 'approved');
  expect(after(db, 'The sec')).toMatch(/^ond Bowden pin/);
});

test('Japanese terms are completed with their bare signs, with nothing in the memory', () => {
  const db = testWorkspace();
  decide(db, '搬送ローラ', 'conveying roller', 'approved', 'ja');
  expect(after(db, 'The c', '搬送ローラ１２は回転する。', 'ja')).toMatch(/^onveying roller 12/);
});

test('forgetting units takes back exactly what they added, also across generations', async () => {
  const db = await learnedWorkspace();
  const counts = () => db.prepare('SELECT * FROM phrase_counts').all();
  const [before, lastUnit] = [counts(), db.prepare('SELECT max(id) FROM units').pluck().get()];
  const uses = phraseModel(db).frequency('base');
  db.exec("UPDATE sqlite_sequence SET seq = 8188 WHERE name = 'lessons'");
  await importPatents(
    db,
    INVENTED_PATENTS.map(({ source, target }) => ({
      source: source.replaceAll('(1)', '(99)'),
      target: target.replaceAll('(1)', '(99)'),
    })),
  );
  expect(new Set(counts().map(({ generation }) => generation))).toEqual(new Set([0, 1]));
  expect(phraseModel(db).frequency('base')).toBe(2 * uses);
  db.prepare('DELETE FROM units WHERE id > ?').run(lastUnit);
  await learnFromMemory(db, unwatched);
  expect(counts()).toEqual(before);
});

test('odd text never makes terms, completion or checks fail', async () => {
  const db = await learnedWorkspace();
  decide(db, '底座', 'base', 'rejected');
  decide(db, '𠮷', '(', 'approved');
  const check = await openTextChecker(db);
  const pieces = [
    ...'第 二 の 的 用 导向杆 底座 所述 前記 ローラ ｶﾞ 𠮷 ㈱ ① İ ß 1 10 （ ） ( ) . 。 , - / « » ⟦1⟩ ⟨1⟧ ⟦ # ^ the a base constructor __proto__'.split(
      ' ',
    ),
    ...['1. ', '【請求項1】', '权利要求1至', 'claim 1', ' ', '\n', '\t', '\u200b', '\u0301', '\ud800'],
  ];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(''));
  fc.assert(
    fc.property(fc.constantFrom('zh', 'ja'), text, text, (lang, source, target) => {
      const terms = findTerms(db, { lang }, source);
      terms.forEach(({ start }, i) => expect(start).toBeGreaterThanOrEqual(terms[i - 1]?.end ?? 0));
      expect(complete(db, { lang, source, typed: target })).not.toMatch(/undefined|NaN|function/);
      for (const flag of check(lang, { source, target }))
        expect(flag.target?.end ?? 0).toBeLessThanOrEqual(target.length);
    }),
    { seed: 5, numRuns: 300 },
  );
});
