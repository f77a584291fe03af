import { expect, test } from 'vitest';
import { remember } from '../../workbench/assist/matches/testing.ts';
import { testWorkspace } from '../../workbench/testing.ts';
import { runDuiyi } from '../testing.ts';

test('drafts each segment of a text, and stops at a bad line', () => {
  const db = testWorkspace();
  remember(db, 'zh', ['这很好。', 'All is well.']);
  const input = `${JSON.stringify({ id: 'a', source: '这很好。所述弹簧设于所述壳体内。㐂㐃㐄' })}\n{"id":"b"}\n`;
  const { rows, stderr, status } = runDuiyi(db.name, ['draft', '-'], input);
  expect(rows()).toMatchObject([
    {
      id: 'a',
      draft: 'All is well. The spring is disposed in the housing. «㐂㐃㐄»',
      segments: [
        { origin: 'exact', confidence: 1 },
        { origin: 'assembled' },
        { source: '㐂㐃㐄', confidence: 0 },
      ],
    },
  ]);
  expect([status, stderr]).toEqual([1, expect.stringContaining('line 2: the field "source" is missing')]);
});
