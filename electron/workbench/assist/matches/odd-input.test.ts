import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unwatched } from '../../store/job.ts';
import { learnFromMemory } from '../../learning/learn.ts';
import { write } from '../../store/write.ts';
import { listTemplates } from '../../models/templates/list-templates.ts';
import { testWorkspace } from '../../testing.ts';
import { searchUnits } from '../concordance/concordance.ts';
import { findCounterparts } from '../concordance/counterparts.ts';
import { findMatches } from './matches.ts';
import { remember } from './testing.ts';

const ODD = [
  '',
  ' ',
  '\n',
  '(',
  ')',
  '(1)',
  '2',
  "3a'",
  '.',
  ',',
  '𠮷',
  '㎏',
  '⟦1⟩',
  '<$1>',
  '«',
  '%',
  'LED',
  '\u200b',
];
const WORDS = {
  zh: '殼體 開口 包括 設置於 上 的 和 、 ， 。 且 所述 一 有 第 圖 【 】 一端',
  ja: '筐体 開口 は を 備える の と 、 。 かつ 前記 第 図 【 】 ｶﾞ 一端',
  en: 'the_ a_ housing_ openings_ comprises_ is_ on_ and_ of_ FIG._',
};
const textOf = (lang) =>
  fc
    .array(fc.constantFrom(...ODD, ...WORDS[lang].split(' ')), { maxLength: 12 })
    .map((pieces) => pieces.join('').replaceAll('_', ' '));
const isInside =
  (text) =>
  ({ start, end }) =>
    0 <= start && start <= end && end <= text.length;

test.each(['zh', 'ja'])('any %s text can be learned, matched and searched', (lang) => {
  const db = testWorkspace();
  const units = fc.sample(fc.tuple(textOf(lang), textOf('en')), 150);
  const ids = write(db, () => units.map((unit) => remember(db, lang, unit)));
  learnFromMemory(db, unwatched);
  const nearly = fc
    .tuple(fc.constantFrom(...units), textOf(lang))
    .map(([[source], more]) => source.replace('2', '７') + more.slice(0, 2));
  fc.assert(
    fc.property(fc.oneof(textOf(lang), nearly), (source) => {
      for (const match of findMatches(db, { lang, source })) {
        expect(match.filledSlots.every(isInside(match.target))).toBe(true);
        expect(match.sourceChanges.every(isInside(match.source))).toBe(true);
        expect(match.queryChanges.every(isInside(source))).toBe(true);
        expect(match.target).not.toContain('undefined');
        expect(match.score >= 100).toBe(match.kind === 'exact' || match.kind === 'context');
      }
      searchUnits(db, { query: source.slice(0, 3) });
      findCounterparts(db, source.slice(0, 3), ids.slice(0, 2));
      listTemplates(db, { lang, query: source, limit: 5 });
    }),
    { numRuns: 150 },
  );
});

test('a very long segment is matched as it stands', () => {
  const db = testWorkspace();
  const source = '殼體(1)包括開口(2)、'.repeat(1000);
  remember(db, 'zh', [source, 'Long.']);
  expect(findMatches(db, { lang: 'zh', source: `另外${source}` })).toMatchObject([
    { kind: 'fuzzy', score: 99, target: 'Long.' },
  ]);
});
