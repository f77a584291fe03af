import { describe, expect, test } from 'vitest';
import { SOURCE_LANGS } from '../../../../shared/text.ts';
import { runDuiyi } from '../../../cli/testing.ts';
import { undoAction } from '../../store/history/actions.ts';
import { unwatched } from '../../store/job.ts';
import { learnFromMemory } from '../../learning/learn.ts';
import { removeUnit } from '../memory/edit-units.ts';
import { openMatcher } from '../../assist/matches/matcher.ts';
import { findMatches } from '../../assist/matches/matches.ts';
import { approve, remember } from '../../assist/matches/testing.ts';
import { testWorkspace } from '../../testing.ts';
import { decideTemplate } from './decisions.ts';
import { draftClauses } from '../../assist/matches/draft-clauses.ts';
import { listTemplates } from '../../models/templates/list-templates.ts';
import { starterTemplates } from '../../models/templates/starters.ts';
import { setTemplateMethod } from '../../models/templates/template-store.ts';

// All sentences are invented.
const DISPOSED = ['所述彈簧設置於所述活塞上。', 'The spring is disposed on the piston.'];
const TEMPLATE = { source: '<$1>設置於<$2>上', target: '<$1> is disposed on <$2>' };
const TERMS = { 馬達: 'motor', 轉子: 'rotor', 軸: 'shaft', 電極: 'electrode', 基板: 'substrate' };

function learned(lang, ...units) {
  const db = testWorkspace();
  approve(db, lang, TERMS);
  const ids = units.map((unit) => remember(db, lang, unit));
  learnFromMemory(db, unwatched);
  return { db, ids };
}

const mined = (db, query = '') =>
  listTemplates(db, { query, limit: 500 }).templates.filter(({ kind }) => kind !== 'starter');
const drafts = (db, source, lang = 'zh') => findMatches(db, { lang, source }).filter(({ unitId }) => !unitId);
const draft = (db, source, lang = 'zh') => drafts(db, source, lang)[0]?.target;

describe('the paper’s templates', () => {
  const REFERRING = [
    '図2を参照すると、画像24がシステム10に入力される。',
    'Referring to FIG. 2, an image 24 is inputted into the system 10.',
  ];

  test('are the sentence and its opening, with slots numbered in the English order', () => {
    const { db } = learned('ja', REFERRING, [
      '筐体1の上に蓋2が置かれる。',
      'A lid 2 is placed on the housing 1.',
    ]);
    setTemplateMethod(db, 'paper');
    expect(
      mined(db)
        .map(({ kind, source, target, dice }) => [kind, source, target, dice])
        .sort(),
    ).toEqual([
      ['opening', '<$1>を参照すると', 'referring to <$1>', 1],
      [
        'sentence',
        '<$1>を参照すると、<$2>が<$3>に入力される',
        'referring to <$1>, <$2> is inputted into <$3>',
        null,
      ],
      ['sentence', '<$2>の上に<$1>が置かれる', '<$1> is placed on <$2>', null],
    ]);
    const [clause] = draftClauses(openMatcher(db, { lang: 'ja' }), '基板7の上に電極8が置かれる。');
    expect(clause.drafts[0].target).toBe('an electrode 8 is placed on the substrate 7');
  });

  test('drop an opening whose Dice coefficient is under 0.1', () => {
    const stray = ['図2を参照すると、画像24が入力される。', 'In FIG. 2, an image 24 is inputted.'];
    const { db } = learned('ja', stray, ...Array(19).fill(REFERRING));
    setTemplateMethod(db, 'paper');
    expect(mined(db).filter(({ kind }) => kind === 'opening')).toMatchObject([
      { target: 'referring to <$1>', uses: 19, dice: 38 / 39 },
    ]);
  });

  test('can be chosen alone', () => {
    const { db } = learned('zh', DISPOSED);
    setTemplateMethod(db, 'paper');
    expect(drafts(db, '一電極(3)設置於該基板(4)上。').map(({ kind }) => kind)).toEqual(['assembled']);
  });
});

describe('clause templates', () => {
  test('have slots for terms without signs, which take unseen phrases, lists and possessives', () => {
    const { db } = learned('zh', DISPOSED);
    expect(mined(db)).toMatchObject([{ ...TEMPLATE, kind: 'clause', uses: 1 }]);
    expect(drafts(db, '一电极（3）设置于该基板（4）上。')[0]).toMatchObject({
      kind: 'template',
      target: 'An electrode (3) is disposed on the substrate (4).',
    });
    expect(draft(db, '多個電極設置於該馬達的轉子上；')).toBe(
      'A plurality of electrodes are disposed on the rotor of the motor;',
    );
    expect(draft(db, '馬達、轉子和電極設置於該㐂㐃上。')).toBe(
      'A motor, a rotor, and an electrode are disposed on the «㐂㐃».',
    );
  });

  test('are forgotten with their unit', () => {
    const { db, ids } = learned('zh', DISPOSED, DISPOSED);
    removeUnit(db, ids[0]);
    expect(mined(db)).toMatchObject([{ uses: 1 }]);
    removeUnit(db, ids[1]);
    expect(db.prepare('SELECT count(*) FROM templates').pluck().get()).toBe(0);
  });

  test('are assembled into a draft that the command line does not list as a match', () => {
    const { db } = learned('zh', DISPOSED);
    const source = '馬達(1)包括轉子(2)和軸(3)，其中該轉子(2)設置於該軸(3)上。';
    const assembled =
      'The motor (1) comprises a rotor (2) and a shaft (3), wherein the rotor (2) is disposed on the shaft (3).';
    expect(drafts(db, source)).toMatchObject([{ kind: 'assembled', target: assembled }]);
    expect(runDuiyi(db.name, ['match'], source).rows()).toEqual([{ source, matches: [], assembled }]);
  });
});

describe('decisions', () => {
  const SOURCE = '該電極設置於該基板上。';

  test('a rejected template stays rejected when it is mined again, until that is undone', () => {
    const { db } = learned('zh', DISPOSED);
    const rejection = decideTemplate(db, { ...TEMPLATE, status: 'rejected' });
    remember(db, 'zh', DISPOSED);
    learnFromMemory(db, unwatched);
    expect(draft(db, SOURCE)).not.toContain('disposed');
    undoAction(db, rejection.id);
    expect(drafts(db, SOURCE)[0]).toMatchObject({ kind: 'template', uses: 2 });
  });

  test('a correction replaces the template, a starter too', () => {
    const { db } = learned('zh', DISPOSED);
    decideTemplate(db, { ...TEMPLATE, target: '<$2> carries <$1>', status: 'approved', corrects: TEMPLATE });
    expect(drafts(db, SOURCE).map(({ target }) => target)).toEqual(['The substrate carries the electrode.']);
    const corrects = { source: '技術領域', target: 'Technical Field' };
    decideTemplate(db, { ...corrects, target: 'FIELD', status: 'approved', corrects });
    expect(drafts(db, '技术领域').map(({ target }) => target)).toEqual(['FIELD']);
  });

  test.each([
    ['<$1>覆蓋<$2>', '<$1> covers it', '<$2> must be on both sides'],
    ['<$1>覆蓋<$1>', '<$1> covers', 'twice'],
    ['<$a>覆蓋', 'covers', '<$a> is no slot'],
    ['<$1>', '<$1>', 'needs words'],
  ])('%s → %s is refused', (source, target, cause) => {
    expect(() => decideTemplate(testWorkspace(), { source, target, status: 'approved' })).toThrow(cause);
  });
});

test.each([
  ['ja', '【００１４】', '[0014]'],
  ['zh', '[0007]', '[0007]'],
])('a paragraph number is offered as it is written in English: %s %s', (lang, source, target) => {
  expect(drafts(testWorkspace(), source, lang)).toMatchObject([{ kind: 'template', score: 99, target }]);
});

test('a paragraph number is no match where the threshold is above its score', () => {
  const matches = findMatches(testWorkspace(), { lang: 'ja', source: '【００１４】' }, { threshold: 100 });
  expect(matches).toMatchObject([{ kind: 'assembled', score: 0, target: '[0014]' }]);
});

describe('starter templates', () => {
  test.each([
    ['zh', '【先前技術】', '[Background Art]'],
    ['zh', '具体实施方式', 'Detailed Description of the Embodiments'],
    [
      'zh',
      '2. 如請求項1所述之馬達，更包括一電極。',
      '2. The motor according to claim 1, further comprising an electrode.',
    ],
    [
      'zh',
      '根据权利要求1至3中任一项所述的马达，其特征在于：',
      'The motor according to any one of claims 1 to 3, characterized in that:',
    ],
    ['ja', '【発明が解決しようとする課題】', '[Technical Problem]'],
    ['ja', '【請求項３】請求項１又は２に記載の基板。', '[Claim 3] The substrate according to claim 1 or 2.'],
    ['ja', '【０００１】本発明は、電極に関する。', '[0001] The present invention relates to an electrode.'],
  ])('draft %s %s', (lang, source, expected) => {
    expect(draft(learned(lang).db, source, lang)).toBe(expected);
  });

  test.each(SOURCE_LANGS)('of %s would all be accepted from a user', (lang) => {
    const db = testWorkspace();
    db.transaction(() => {
      for (const { source, target } of starterTemplates(lang))
        expect(() => decideTemplate(db, { lang, source, target, status: 'approved' })).not.toThrow();
    })();
  });
});
