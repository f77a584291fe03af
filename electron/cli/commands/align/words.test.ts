import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openWorkspace } from '../../../workbench/store/workspace.ts';
import { testFile, testFolder } from '../../../workbench/testing.ts';
import { runDuiyi } from '../../testing.ts';

test('prints a line of links for each line, and stores nothing', () => {
  const workspace = join(testFolder(), 'test.duiyi');
  const { path } = testFile(
    'pairs.txt',
    '齿轮 和 弹簧 ||| spring and gear\r\n\r\n弹簧 |||\r\n电机 ||| motor\r\n',
  );
  expect(runDuiyi(workspace, ['align', 'words', path]).stdout).toBe('0-2 1-1 2-0\n\n\n0-0\n');
  const db = openWorkspace(workspace);
  expect(db.prepare('SELECT * FROM word_counts').all()).toEqual([]);
  db.close();
});

test('names the line that has no separator', () => {
  const { path } = testFile('pairs.txt', '电机 ||| motor\n弹簧 spring\n');
  const { status, stdout, stderr } = runDuiyi(join(testFolder(), 'test.duiyi'), ['align', 'words', path]);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/pairs\.txt.*2.*\|\|\|/);
});
