import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { runDuiyi } from '../../../cli/testing.ts';
import { packageFile } from '../../../workbench/store/package-files.ts';
import { openWorkspace } from '../../../workbench/store/workspace.ts';
import { removeImport } from '../../../workbench/tasks/imports/imports.ts';
import { testFile, testFolder } from '../../../workbench/testing.ts';
import { jieba, loadPrebuilt, nodejiebaCanOpen } from './jieba.ts';

const sample = packageFile('resources', 'sample', 'sample-translations.jsonl');

it('cuts and tags alike with either library', ({ skip }) => {
  skip(jieba().library !== 'nodejieba', 'nodejieba is not compiled here');
  const prebuilt = loadPrebuilt();
  const text = readFileSync(packageFile('resources', 'starter', 'sentences.tsv'), 'utf8');
  const runs = [...text.match(/\p{sc=Han}+/gu), '区块链和云计算的表面张力', '𠮷野家的螺丝〇号', '齿轮αβ轴'];
  expect(runs.length).toBeGreaterThan(3000);
  const read = (library) =>
    runs.map((run) => library.cut(run).map((word) => `${word}/${library.tagOf(word)}`));
  expect(read(prebuilt)).toEqual(read(jieba()));
});

it('keeps nodejieba from a file that would abort it', () => {
  const folder = testFolder();
  expect(nodejiebaCanOpen(sample, 'linux')).toBe(true);
  expect(nodejiebaCanOpen(join(folder, 'missing'), 'linux')).toBe(false);
  const { path } = testFile('使用者.txt', '');
  expect([nodejiebaCanOpen(path, 'linux'), nodejiebaCanOpen(path, 'win32')]).toEqual([true, false]);
});

it('takes back with one library exactly what was learned with the other', () => {
  const workspace = join(testFolder(), 'moved.duiyi');
  vi.stubEnv('DUIYI_SEGMENTER', 'prebuilt');
  const { status } = runDuiyi(workspace, ['import', 'corpus', sample]);
  vi.unstubAllEnvs();
  expect(status).toBe(0);

  const db = openWorkspace(workspace);
  onTestFinished(() => void db.close());
  const counted = () =>
    ['word_counts WHERE count', 'phrase_counts'].map((rows) =>
      db.prepare(`SELECT count(*) FROM ${rows}`).pluck().get(),
    );
  expect(Math.min(...counted())).toBeGreaterThan(100);
  removeImport(db, { progress() {} }, 1);
  expect(counted()).toEqual([0, 0]);
});
