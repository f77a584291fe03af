import { describe, expect, test } from 'vitest';
import { textAt } from '../../../../shared/text.ts';
import { decidePair } from '../../tasks/review/decisions.ts';
import { updateSettings } from '../../store/settings.ts';
import { importPatents, testWorkspace } from '../../testing.ts';
import { findMatches } from './matches.ts';
import { approve, remember } from './testing.ts';

// All sentences are invented.
const HOUSING = [
  '如圖2所示，殼體(10)具有開口(12)。',
  'As shown in FIG. 2, the housing (10) has an opening (12).',
];
const SUBSTRATE = '如圖５所示，基板（30）具有凹槽（31）。';

const best = (db, source, lang = 'zh', previousSource = undefined) =>
  findMatches(db, { lang, source, previousSource }).filter(({ kind }) => kind !== 'assembled')[0];

describe('slots', () => {
  test('take the figure number, both terms and both signs, before anything is learned', () => {
    const db = testWorkspace();
    remember(db, 'zh', HOUSING);
    expect(best(db, SUBSTRATE).target).toMatch(
      /^As shown in FIG\. 5, the [a-z ]+ \(30\) has an? [a-z ]+ \(31\)\.$/,
    );
    approve(db, 'zh', { 基板: 'substrate', 凹槽: 'recess' });
    const match = best(db, SUBSTRATE);
    expect(match).toMatchObject({
      kind: 'repaired',
      target: 'As shown in FIG. 5, the substrate (30) has a recess (31).',
    });
    expect(match.score).toBeLessThan(100);
    expect(match.filledSlots.map((span) => textAt(match.target, span))).toEqual([
      '5',
      'substrate',
      '30',
      'recess',
      '31',
    ]);
    expect(match.queryChanges.map((span) => textAt(SUBSTRATE, span))).toEqual([
      '５',
      '基板',
      '30',
      '凹槽',
      '31',
    ]);
  });

  test('work in Japanese, with bare signs', () => {
    const db = testWorkspace();
    remember(db, 'ja', [
      '図2に示すように、筐体10は開口12を有する。',
      'As shown in FIG. 2, the housing 10 has an opening 12.',
    ]);
    approve(db, 'ja', { 半導体基板: 'semiconductor substrate', 第1の凹部: 'first recess' });
    expect(best(db, '図５に示すように、半導体基板３０は第１の凹部３１ａを有する。', 'ja').target).toBe(
      'As shown in FIG. 5, the semiconductor substrate 30 has a first recess 31a.',
    );
  });

  test('work for a unit from an imported corpus', async () => {
    const db = testWorkspace();
    await importPatents(db, [{ source: HOUSING[0], target: HOUSING[1] }]);
    approve(db, 'zh', { 基板: 'substrate', 凹槽: 'recess' });
    expect(best(db, SUBSTRATE).target).toBe('As shown in FIG. 5, the substrate (30) has a recess (31).');
  });

  test('stay open where no term is known, and never take a rejected one', () => {
    const db = testWorkspace();
    remember(db, 'zh', HOUSING);
    expect(best(db, '如圖2所示，殼體(10)具有㐂㐃(12)。').target).toBe(
      'As shown in FIG. 2, the housing (10) has an «㐂㐃» (12).',
    );
    approve(db, 'zh', { 凹槽: 'recess' });
    decidePair(db, { lang: 'zh', source: '凹槽', target: 'recess', status: 'rejected' });
    expect(best(db, SUBSTRATE).target).not.toContain('recess');
  });

  test('keep plurals and capitals', () => {
    const db = testWorkspace();
    remember(db, 'zh', ['螺絲(3)穿過兩個支架(4)。', 'Screws (3) pass through two brackets (4).']);
    approve(db, 'zh', { 插銷: 'pin', 本體: 'body' });
    expect(best(db, '插銷(7)穿過兩個本體(8)。').target).toBe('Pins (7) pass through two bodies (8).');
  });

  test('tell a figure number from an equal sign, and swap signs', () => {
    const db = testWorkspace();
    remember(db, 'zh', ['在圖2中，殼體(2)覆蓋底座(3)。', 'The housing (2) covers the base (3) in FIG. 2.']);
    expect(best(db, '在圖7中，殼體(3)覆蓋底座(2)。').target).toBe(
      'The housing (3) covers the base (2) in FIG. 7.',
    );
  });

  test('take a whole number or group of signs, however it is written', () => {
    const db = testWorkspace();
    remember(db, 'zh', [
      '殼體(10)厚1,000微米，承受5V。',
      'The housing (10) is 1000 microns thick and bears 5 V.',
    ]);
    expect(best(db, '殼體(3-1、3-2)厚300微米，承受12V。')).toMatchObject({
      kind: 'repaired',
      target: 'The housing (3-1, 3-2) is 300 microns thick and bears 12 V.',
    });
  });

  test('take a known term that has no sign', () => {
    const db = testWorkspace();
    approve(db, 'zh', { 殼體: 'housing', 電極: 'electrode' });
    remember(db, 'zh', [
      '本實施例還提供一種耐高溫的殼體。',
      'This embodiment also provides a heat-resistant housing.',
    ]);
    expect(best(db, '本實施例還提供一種耐高溫的電極。').target).toBe(
      'This embodiment also provides a heat-resistant electrode.',
    );
  });
});

describe('scores', () => {
  test('are 101 in context, 100 for the same source, and 99 in another script or width', () => {
    const db = testWorkspace();
    remember(db, 'zh', HOUSING, { previousSource: '前一句。' });
    expect(best(db, HOUSING[0], 'zh', '前一句。')).toMatchObject({ kind: 'context', score: 101 });
    expect(best(db, HOUSING[0], 'zh', '另一句。')).toMatchObject({ kind: 'exact', score: 100 });
    expect(best(db, '如图2所示,壳体（10）具有开口（12）')).toMatchObject({
      kind: 'fuzzy',
      score: 99,
      target: HOUSING[1],
    });
  });

  test('follow the threshold, and mark what differs', () => {
    const db = testWorkspace();
    remember(db, 'zh', ['這樣可以大幅降低成本並且延長壽命。', 'This greatly cuts costs and extends life.']);
    const source = '這樣可以略微降低成本並且延長壽命。';
    const match = best(db, source);
    expect(match).toMatchObject({ kind: 'fuzzy', score: 87 });
    expect(match.sourceChanges.map((span) => textAt(match.source, span))).toEqual(['大幅']);
    updateSettings(db, { matchThreshold: 90 });
    expect(best(db, source)).toBeUndefined();
  });

  test('mark a doubtful alignment, and put it after a sure one', () => {
    const db = testWorkspace();
    remember(db, 'zh', HOUSING);
    remember(db, 'zh', [HOUSING[0], 'Something else.'], { confidence: 0.1 });
    const matches = findMatches(db, { lang: 'zh', source: HOUSING[0] });
    expect(matches.slice(0, 2).map(({ doubtful }) => doubtful)).toEqual([false, true]);
  });
});
