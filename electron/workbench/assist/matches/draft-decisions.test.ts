import { expect, test } from 'vitest';
import { textAt } from '../../../../shared/text.ts';
import { decidePair } from '../../tasks/review/decisions.ts';
import { decideTemplate } from '../../tasks/templates/decisions.ts';
import { testWorkspace } from '../../testing.ts';
import { findMatches } from './matches.ts';
import { approve, remember } from './testing.ts';

// All sentences are invented.
const best = (db, source) => findMatches(db, { lang: 'zh', source })[0];
const SOURCE = '所述弹簧支撑与所述电机连接的齿轮，所述螺母固定在所述底座上。';

test("an accepted template takes the parser's phrases in its slots", () => {
  const db = testWorkspace();
  decideTemplate(db, { source: '<$1>支撑<$2>', target: '<$1> bears the weight of <$2>', status: 'approved' });
  expect(best(db, SOURCE).target).toBe(
    'The spring bears the weight of a gear connected to the motor, and the nut is fixed to the base.',
  );
});

test("the user's terms choose names and verbs, but a verb's noun is not taken for the verb", () => {
  const db = testWorkspace();
  approve(db, 'zh', { 螺母: 'locknut', 固定: 'anchor', 连接: 'connection' });
  decidePair(db, { lang: 'zh', source: '支撑', target: 'support', status: 'rejected' });
  const { target } = best(db, SOURCE);
  expect(target).toContain('connected to the motor, and the locknut is anchored to the base.');
  expect(target).not.toContain('support');
});

test('a guessed slot is marked, and takes a template or a repair under 85', () => {
  const db = testWorkspace();
  expect(best(db, '所述资料源包括所述伺服器。')).toMatchObject({ kind: 'template', score: 95, guesses: [] });
  remember(db, 'zh', ['所述弹簧(1)的硬度很高。', 'The spring (1) is really hard.']);
  for (const source of ['所述鲸须包括所述伺服器。', '所述鲸须(1)的硬度很高。']) {
    const match = findMatches(db, { lang: 'zh', source }).find(({ kind }) => kind !== 'assembled');
    expect(match.score).toBeLessThan(85);
    expect(match.guesses.map((span) => textAt(match.target, span))).toEqual([
      expect.stringMatching(/baleen|whale/),
    ]);
  }
});

test('a repaired match keeps the stored English beside its own', () => {
  const db = testWorkspace();
  const storedTarget = 'The second spring (1) is really hard.';
  remember(db, 'zh', ['所述第二弹簧(1)的硬度很高。', storedTarget]);
  expect(best(db, '所述第一弹簧(1)的硬度很高。')).toMatchObject({
    storedTarget,
    target: storedTarget.replace('second', 'first'),
  });
});
