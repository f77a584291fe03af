import { describe, expect, test } from 'vitest';
import { confirmSegment, learnSegment } from '../../tasks/drafts/drafts.ts';
import { undoAction } from '../../store/history/actions.ts';
import { testEntry } from '../../data/lexicon/testing.ts';
import { findTerms } from './find-terms.ts';
import { listParts, partRenamings, settlePart } from './parts-list.ts';
import { suggestTerm } from './suggest.ts';
import { decide, documentOf, learnedWorkspace } from './testing.ts';
import { importPatents, testWorkspace } from '../../testing.ts';

const targets = (db, source, context = {}) =>
  suggestTerm(db, { lang: 'zh', ...context }, source).map(({ target }) => target);
const found = (db, source, lang = 'zh') => findTerms(db, { lang }, source).map((term) => term.source);
const nextMillisecond = () => new Promise((resolve) => setTimeout(resolve, 3));

describe('composing', () => {
  test('an unseen term is put together from learned parts, in either script', async () => {
    const db = await learnedWorkspace();
    expect(suggestTerm(db, { lang: 'zh' }, '第二導向桿')[0]).toMatchObject({
      target: 'second guide rod',
      origin: 'composed',
    });
    expect(targets(db, 'U形连接板')[0]).toBe('U-shaped connecting plate');
  });

  test('Japanese ordinals, katakana and の are put in English order', () => {
    const db = testWorkspace();
    decide(db, 'ローラ', 'roller', 'approved', 'ja');
    decide(db, '搬送', 'conveying', 'approved', 'ja');
    decide(db, '軸', 'shaft', 'approved', 'ja');
    expect(targets(db, '第２の搬送ローラ', { lang: 'ja' })[0]).toBe('second conveying roller');
    expect(targets(db, 'ローラの軸', { lang: 'ja' }).slice(0, 2)).toEqual([
      'shaft of the roller',
      'roller shaft',
    ]);
    expect(targets(db, '搬送ヒンジ', { lang: 'ja' })[0]).toMatch(/^convey\w+ hinge$/);
  });

  test('the label of a figure is no part of a term', async () => {
    const db = testWorkspace();
    const captions = [1, 2, 3].map((n) => ({
      source: `图${n}示出了底座。`,
      target: `FIG. ${n} shows the base.`,
    }));
    await importPatents(db, captions);
    const offered = targets(db, '底座图');
    expect(offered[0]).toMatch(/^base /);
    expect(offered.join()).not.toContain('FIG');
  });

  test('an entry for a piece of a dictionary word does not cut that word', () => {
    const db = testWorkspace();
    testEntry(db, '氧化', 'oxidation');
    testEntry(db, '鋅', 'zinc');
    expect(targets(db, '氧化锌')[0]).toBe('zinc oxide');
    expect(targets(db, '氧化装置')[0]).toMatch(/^oxidation /);
  });

  test('an entry for one character gives way to the memory inside a term, but not alone', async () => {
    const db = await learnedWorkspace();
    testEntry(db, '桿', 'pole');
    expect(targets(db, '导向杆')[0]).toBe('guide rod');
    expect(targets(db, '杆')[0]).toBe('pole');
  });

  test('a negation is never left out', async () => {
    const db = await learnedWorkspace();
    const offered = targets(db, '不透明連接板');
    expect(offered).toContain('non-transparent connecting plate');
    expect(offered.filter((target) => target.startsWith('transparent'))).toEqual([]);
  });

  test('a rejected pair is not composed, whole or as a part, until that is undone', async () => {
    const db = await learnedWorkspace();
    const rejection = decide(db, '导向杆', 'guide rod', 'rejected');
    expect([...targets(db, '导向杆'), ...targets(db, '第二导向杆')].join()).not.toContain('guide rod');
    undoAction(db, rejection.id);
    expect(targets(db, '第二导向杆')[0]).toBe('second guide rod');
  });

  test('rejecting a pair that was cut short leaves the right one alone', async () => {
    const db = await learnedWorkspace();
    decide(db, '导向杆', 'rod', 'rejected');
    expect(targets(db, '第二导向杆')[0]).toBe('second guide rod');
  });

  test('an accepted part outranks a learned whole that has it otherwise', async () => {
    const db = await learnedWorkspace();
    expect(targets(db, '第一连接杆')[0]).toBe('first connecting rod');
    decide(db, '连接杆', 'link', 'approved');
    expect(targets(db, '第一连接杆')[0]).toBe('first link');
  });
});

describe('finding terms', () => {
  test('whole names are found, and Chinese verbs and Latin words are left', async () => {
    const db = await learnedWorkspace();
    expect(found(db, '所述第二導向桿（７）設置於底座上，凹槽呈圓形，img src')).toEqual([
      '第二導向桿',
      '底座',
      '凹槽',
    ]);
    expect(found(db, '前記基板１０に電極１２が形成される。', 'ja')).toEqual(['基板', '電極', '形成する']);
  });

  test('an added term is found wherever the segmenter cuts, across widths and spaces', () => {
    const db = testWorkspace();
    decide(db, 'LED灯', 'LED lamp', 'approved');
    decide(db, '于下', 'invented', 'approved');
    expect(found(db, 'ＬＥＤ 燈位於下方')).toEqual(expect.arrayContaining(['ＬＥＤ 燈', '於下']));
    expect(found(db, 'OLED燈')).not.toContain('LED燈');
    expect(findTerms(db, { lang: 'zh' }, '第一LED灯(3)')).toMatchObject([
      { source: '第一LED灯', signs: ['3'], within: [{ source: 'LED灯' }] },
    ]);
  });
});

describe('within a document', () => {
  test('its own English comes first, until another is accepted', async () => {
    const db = await learnedWorkspace();
    decide(db, '底座', 'base', 'approved');
    await nextMillisecond();
    const { documentId, segments } = documentOf(db, '底座(1)具有导向板(2)。');
    confirmSegment(db, {
      segmentId: segments[0].id,
      target: 'The pedestal (1) has a guide plate (2).',
      origin: null,
    });
    learnSegment(db, segments[0].id);
    expect(targets(db, '底座', { documentId }).slice(0, 2)).toEqual(['pedestal', 'base']);
    expect(targets(db, '底座')[0]).toBe('base');
    decide(db, '底座', 'stand', 'approved');
    expect(targets(db, '底座', { documentId })[0]).toBe('stand');
  });

  test('a short form of a part is offered the English of its sign', () => {
    const db = testWorkspace();
    const { documentId } = documentOf(db, '弹性卡扣(5)位于底座(1)上。弹性卡扣(5)呈圆形。卡扣(5)可拆卸。');
    settlePart(db, { documentId, source: '弹性卡扣', target: 'spring clip' });
    expect(findTerms(db, { lang: 'zh', documentId }, '卡扣(5)可拆卸。')[0].options[0]).toMatchObject({
      target: 'spring clip',
      origin: 'document',
    });
  });

  test('a settled name is offered, and renames only its own part', () => {
    const db = testWorkspace();
    const { documentId } = documentOf(db, '板(2)连接盖板(10)。两个板(2)相对。', [
      'A plate (2) is joined to the cover plate (10).',
      'Plates (2) face each other.',
    ]);
    expect(listParts(db, documentId)).toMatchObject([
      { sign: '2', source: '板', used: ['plate'], settled: false },
      { sign: '10', source: '盖板' },
    ]);
    const name = { documentId, source: '板', target: 'insert' };
    settlePart(db, name);
    expect(targets(db, '板', { documentId })[0]).toBe('insert');
    expect(partRenamings(db, name).map(({ after }) => after)).toEqual([
      'An insert (2) is joined to the cover plate (10).',
      'Inserts (2) face each other.',
    ]);
  });
});
