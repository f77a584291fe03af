import { join } from 'node:path';
import { expect, test } from 'vitest';
import { testFile, testFolder } from '../../../workbench/testing.ts';
import { runDuiyi } from '../../testing.ts';

const run = (lines) =>
  runDuiyi(join(testFolder(), 'test.duiyi'), [
    'align',
    'sentences',
    testFile('pairs.jsonl', lines.map((line) => JSON.stringify(line)).join('\n')).path,
  ]);

test('takes arrays as they stand, and shows how it cut strings', () => {
  const { rows } = run([
    {
      id: 'arrays',
      source: ['电机驱动风扇。开关控制电流。'],
      target: ['A motor drives a fan.', 'A switch controls the current.'],
    },
    {
      id: 7,
      source: '电机驱动风扇。开关控制电流。',
      target: 'A motor drives a fan. A switch controls the current.',
    },
    { id: 'empty', source: [], target: ['Alone.'] },
  ]);
  expect(rows()).toMatchObject([
    { id: 'arrays', beads: [[[0], [0, 1]]] },
    {
      id: 7,
      beads: [
        [[0], [0]],
        [[1], [1]],
      ],
      source: ['电机驱动风扇。', '开关控制电流。'],
    },
    { id: 'empty', beads: [[[], [0]]] },
  ]);
});

test('names the line and field of bad input, and prints nothing', () => {
  const { status, stdout, stderr } = run([
    { id: 1, source: '灯', target: 'Lamp' },
    { id: 2, source: 5, target: 'Five' },
  ]);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toMatch(/pairs\.jsonl, line 2: .*"source"/);
});
