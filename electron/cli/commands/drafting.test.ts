import { join } from 'node:path';
import { expect, test } from 'vitest';
import { testFile, testFolder } from '../../workbench/testing.ts';
import { runDuiyi } from '../testing.ts';

const lines = (...rows) => rows.map((row) => `${JSON.stringify(row)}\n`).join('');

test('suggest and complete answer line by line, and name the line that is bad', () => {
  const workspace = join(testFolder(), 'test.duiyi');
  runDuiyi(workspace, ['terms', 'accept', '导光板', 'light guide plate']);
  expect(runDuiyi(workspace, ['suggest'], '第二導光板\n').rows()[0].targets[0]).toBe(
    'second light guide plate',
  );
  const { rows, status, stderr } = runDuiyi(
    workspace,
    ['complete'],
    lines({ source: '导光板(2)发光。', typed: 'The l' }, { source: '导光板' }),
  );
  expect(rows()).toEqual([{ completion: expect.stringMatching(/^ight guide plate \(2\)/) }]);
  expect(status).not.toBe(0);
  expect(stderr).toContain('line 2: the field "typed" is missing');
});

test('check gives each record its findings', () => {
  const source = '底座(1)具有孔(2)。';
  const file = testFile(
    'pairs.jsonl',
    lines(
      { id: 'a', source, target: 'A base (1) has a hole (2).' },
      { id: 'b', source, target: 'A base (1) has a hole (3).' },
    ),
  );
  expect(
    runDuiyi(join(testFolder(), 'test.duiyi'), ['check', file.path, '--profile', 'none']).rows(),
  ).toEqual([
    { id: 'a', findings: [] },
    { id: 'b', findings: [{ rule: 'reference-signs', severity: 'error', message: 'Sign 2 has become 3.' }] },
  ]);
});
