import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SCORE_NAMES } from '../../../../shared/mining.ts';
import { LAMP } from '../../../workbench/learning/mining/testing.ts';
import { testFile, testFolder } from '../../../workbench/testing.ts';
import { runDuiyi } from '../../testing.ts';

const corpus = () => testFile('corpus.jsonl', JSON.stringify({ id: 'CN-1', ...LAMP })).path;

test('terms signs names each sign as it is written, and stores nothing', () => {
  const workspace = join(testFolder(), 'test.duiyi');
  expect(runDuiyi(workspace, ['terms', 'signs', corpus()]).rows()).toEqual([
    { id: 'CN-1', sign: '1', source: '灯具', target: 'lamp' },
    { id: 'CN-1', sign: '2', source: '导光板', target: 'light guide plate' },
    { id: 'CN-1', sign: '3', source: '散热鳍片', target: 'heat dissipation fins' },
  ]);
  expect(runDuiyi(workspace, ['terms', 'list']).rows()).toEqual([]);
});

test('terms list gives the top pairs with every score, and refuses a bad count', () => {
  const workspace = join(testFolder(), 'test.duiyi');
  runDuiyi(workspace, ['import', 'corpus', corpus()]);
  const row = {
    status: 'candidate',
    scores: Object.fromEntries(SCORE_NAMES.map((name) => [name, expect.any(Number)])),
  };
  expect(runDuiyi(workspace, ['terms', 'list', '--by', 'dice', '--top', '2']).rows()).toMatchObject([
    row,
    row,
  ]);
  expect(runDuiyi(workspace, ['terms', 'list', '--top', 'many'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('whole number'),
  });
});

test("the papers' term methods run as printed", () => {
  const workspace = join(testFolder(), 'test.duiyi');
  const patent = {
    id: 'CN-2',
    sourceTitle: '导光板及其电池',
    targetTitle: 'Light guide plate and its battery',
    source: '一种电池（1）的导光板（2）。',
    target: 'A light guide plate (2) of a battery (1).',
  };
  const { path } = testFile('titled.jsonl', JSON.stringify(patent));
  const run = (...args) => runDuiyi(workspace, ['terms', ...args, path]).rows();
  // The dictionary has 电池 / battery.
  expect(run('repeats')).toMatchObject([{ source: '导光板', target: 'light guide plate', frequency: 1 }]);
  expect(run('signs', '--method', 'paper')[0]).toEqual({
    id: 'CN-2',
    sign: '1',
    source: '电池',
    target: 'battery',
    frequency: 1,
  });
});
