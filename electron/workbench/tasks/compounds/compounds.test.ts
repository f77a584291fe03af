import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SPLIT_METHODS } from '../../../../shared/compounds.ts';
import { overlaps, textAt } from '../../../../shared/text.ts';
import { constituentTranslations } from '../../data/compounds/constituent-translations.ts';
import { compoundsWith, wordTranslations } from '../../data/compounds/word-translations.ts';
import { removeEntries } from '../../data/lexicon/edit-entries.ts';
import { testEntry } from '../../data/lexicon/testing.ts';
import { sql } from '../../store/db.ts';
import { undoAction } from '../../store/history/actions.ts';
import { Cancelled, unwatched } from '../../store/job.ts';
import { analyseLexicon, isAnalysed } from '../lexicon-analysis/analyse.ts';
import { decidePair } from '../review/decisions.ts';
import { senseChoices } from '../senses/sense-choices.ts';
import { testWorkspace } from '../../testing.ts';
import { constituentsOf, correctConstituents } from './entry-constituents.ts';

const shown = (db, source, target, lang: 'zh' | 'ja' = 'zh') =>
  constituentsOf(db, { lang, source, target })!
    .parts.map((part) => `${textAt(target, part.target)}/${textAt(source, part.source)}`)
    .join(' ');

test.each([
  ['zh', '雪松堅果油', 'cedar nut oil', 'cedar/雪松 nut/堅果 oil/油'],
  ['zh', '校外考試', 'external examination', 'external/校外 examination/考試'],
  ['zh', '水槽', 'water tank', 'water/水 tank/槽'],
  ['zh', '學習曲線', 'curve of learning', 'learning/學習 curve/曲線'],
  ['zh', '混合氣體', 'gas mixture', 'mixture/混合 gas/氣體'],
  ['zh', '廣義相對論', 'general theory of relativity', 'general/廣義 theory of relativity/相對論'],
  ['zh', 'LED的驅動電路', 'LED driving circuit', 'LED/LED driving/驅動 circuit/電路'],
  ['zh', '內置天線', 'built-in antenna', 'built-in/內置 antenna/天線'],
  ['zh', '雄黃', 'arsenic sulfide', 'arsenic sulfide/雄黃'],
  ['zh', '尿布台', 'changing station', 'changing station/尿布台'],
  ['zh', '幾何光學', 'ray optics', 'ray optics/幾何光學'],
  ['zh', '二氧化硫', 'sulfur dioxide', 'dioxide/二氧化 sulfur/硫'],
  ['zh', '出水口', 'water outlet', 'water outlet/出水口'],
  ['zh', '乾式變壓器', 'dry transformer', 'dry/乾式 transformer/變壓器'],
  ['zh', '放射性碳分析', 'radiocarbon analysis', 'radiocarbon/放射性碳 analysis/分析'],
  ['zh', '甲級汽車保險', 'car insurance zeta', 'car/汽車 insurance/保險'],
  ['ja', '半導体基板', 'semiconductor substrate', 'semiconductor/半導体 substrate/基板'],
  ['ja', 'ゲート絶縁膜', 'gate insulating film', 'gate/ゲート insulating/絶縁 film/膜'],
  ['ja', 'ソースドライバ', 'source driver', 'source/ソース driver/ドライバ'],
  ['ja', '電極の厚さ', 'thickness of the electrode', 'electrode/電極 thickness/厚さ'],
] as const)('splits %s %s with nothing learned', (lang, source, target, parts) => {
  expect(shown(testWorkspace(), source, target, lang)).toBe(parts);
});

test.each([
  ['zh', '非胰島素依賴型糖尿病', 'insulin independent diabetes', 'insulin/胰島素 diabetes/糖尿病'],
  ['zh', '安全狀況', 'unsafe condition', 'condition/狀況'],
  ['zh', '非環烴', 'acyclic hydrocarbon', 'acyclic hydrocarbon/非環烴'],
  ['zh', '不飽和烴', 'unsaturated hydrocarbon', 'unsaturated/不飽和 hydrocarbon/烴'],
  [
    'ja',
    'インスリン非依存型糖尿病',
    'insulin independent diabetes',
    'insulin/インスリン independent/非依存型 diabetes/糖尿病',
  ],
] as const)('no part of %s %s reverses its meaning', (lang, source, target, parts) => {
  expect(shown(testWorkspace(), source, target, lang)).toBe(parts);
});

test('a word of many compounds is ranked above a character of one, and has them as evidence', () => {
  const db = testWorkspace();
  for (const [source, word] of [
    ['球', 'ball'],
    ['桌', 'table'],
    ['緩衝器', 'buffer'],
    ['效應', 'effect'],
  ])
    testEntry(db, `乒乓${source}`, `ping pong ${word}`);
  for (const [source, word] of [
    ['電壓', 'voltage'],
    ['資料', 'data'],
  ])
    testEntry(db, `${source}緩衝器`, `${word} buffer`);
  analyseLexicon(db, unwatched);
  const ranked = sql<{ source: string; confidence: number; proposal: string }>(
    db,
    'SELECT * FROM pairs ORDER BY confidence DESC',
  ).all();
  const buffer = ranked.find(({ source }) => source === '緩衝器')!;
  expect(buffer.confidence).toBeGreaterThan(ranked.find(({ source }) => source === '球')!.confidence);
  expect(JSON.parse(buffer.proposal).examples).toContain('電壓緩衝器 / voltage buffer');
  expect(ranked.filter(({ source, confidence }) => source === '乓' && confidence > 0.5)).toEqual([]);
});

function tanks() {
  const db = testWorkspace();
  const ids = ['蒸發槽 evaporation', '沉澱槽 settling', '儲存槽 storage', '壓載艙 ballast']
    .map((pair) => pair.split(' '))
    .map(([source, word]) => testEntry(db, source, `${word} tank`));
  analyseLexicon(db, unwatched);
  const translations = () =>
    wordTranslations(db, 'tanks').map(({ source, count, probability }) => [source, count, probability]);
  return { db, ids, translations };
}

test('a word shows its translations with their compounds, and new parts go to review', () => {
  const { db, translations } = tanks();
  expect(translations()).toEqual([
    ['槽', 3, 0.75],
    ['艙', 1, 0.25],
  ]);
  expect(compoundsWith(db, { lang: 'zh', source: '舱', target: 'tank' })).toMatchObject([
    { source: '壓載艙' },
  ]);
  expect(sql(db, `SELECT status FROM pairs WHERE source = '艙' AND target = 'tank'`).all()).toEqual([
    { status: 'candidate' },
  ]);
  expect(constituentTranslations(db, 'zh', '舱')).toMatchObject([{ target: 'tank' }]);
  decidePair(db, { lang: 'zh', source: '艙', target: 'tank', status: 'rejected' });
  expect(constituentTranslations(db, 'zh', '舱')).toEqual([]);
});

test('the next job forgets a deleted compound, also after one was cancelled', () => {
  const { db, ids, translations } = tanks();
  expect(isAnalysed(db)).toBe(true);
  removeEntries(db, [ids[3]]);
  const cancelling = {
    progress({ template }) {
      if (template === 'Linking senses') throw new Cancelled();
    },
  };
  expect(() => analyseLexicon(db, cancelling)).toThrow(Cancelled);
  expect(isAnalysed(db)).toBe(false);
  analyseLexicon(db, unwatched);
  expect(translations()).toEqual([['槽', 3, 1]]);
  expect(sql(db, `SELECT 1 FROM pairs WHERE source = '艙'`).all()).toEqual([]);
});

test('a correction counts at once, outlasts the job, and can be undone', () => {
  const { db, translations } = tanks();
  const pair = { lang: 'zh', source: '壓載艙', target: 'ballast tank' } as const;
  const part = (from, to, start, end) => ({ source: { start: from, end: to }, target: { start, end } });
  expect(() => correctConstituents(db, pair, [part(0, 2, 0, 7), part(1, 3, 8, 12)])).toThrow('overlap');
  const { id } = correctConstituents(db, pair, [part(1, 3, 8, 12), part(0, 1, 0, 7)]);
  expect(translations()[1]).toEqual(['載艙', 1, 0.25]);
  analyseLexicon(db, unwatched);
  expect(shown(db, pair.source, pair.target)).toBe('ballast/壓 tank/載艙');
  undoAction(db, id);
  expect(translations()[1]).toEqual(['艙', 1, 0.25]);
});

test.each(SPLIT_METHODS)('any text is split by %s into parts that do not overlap, and linked', (method) => {
  const db = testWorkspace();
  const text = (pieces) =>
    fc
      .array(fc.constantFrom(...pieces, ' ', '-', '(', '𠮷', '😀', '1,2', '㎏', "'", '%'), { maxLength: 12 })
      .map((all) => all.join(''));
  const pairs = fc.sample(
    fc.record({
      lang: fc.constantFrom('zh', 'ja'),
      source: text(['水', '槽', '的', 'の', 'ｶﾞ', 'LED', 'α']),
      target: text(['tank ', 'of ', 'LED ', 's ', 'constructor ', 'ﬁ']),
    }),
    400,
  );
  for (const { lang, source, target } of pairs) testEntry(db, source, target, { lang });
  expect(analyseLexicon(db, unwatched, method).split).toBeGreaterThan(0);
  for (const pair of pairs) {
    const parts = constituentsOf(db, pair)?.parts ?? [];
    const clash = (a, b) => a !== b && (overlaps(a.source, b.source) || overlaps(a.target, b.target));
    expect(
      parts.some((a) => parts.some((b) => clash(a, b))),
      JSON.stringify(pair),
    ).toBe(false);
    expect(senseChoices(db, pair).filter(({ link }) => link).length).toBeLessThan(2);
  }
});
