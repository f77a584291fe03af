import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { testFile, testFolder } from '../../../workbench/testing.ts';
import { runDuiyi } from '../../testing.ts';

test('a glossary is imported with its counts and reasons, and exported by the extension of --to', () => {
  const folder = testFolder();
  const duiyi = (...args) => runDuiyi(join(folder, 'a.duiyi'), args);
  const { path } = testFile('a.csv', iconv.encode('基板,substrate\n膜,', 'shift_jis'));
  expect(duiyi('import', 'lexicon', path)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--encoding'),
  });
  expect(
    duiyi('import', 'lexicon', path, '--encoding', 'sjis', '--source-lang', 'ja', '--domain', 'H01L').rows(),
  ).toMatchObject([{ added: 1, merged: 0, skipped: 1, reasons: [{ line: 2, reason: 'it has no English' }] }]);
  expect(duiyi('export', 'lexicon').rows()).toMatchObject([
    { source: '基板', target: 'substrate', lang: 'ja', domains: ['H01L'] },
  ]);
  duiyi('export', 'lexicon', '--to', join(folder, 'terms.TBX'));
  const again = duiyi('import', 'lexicon', join(folder, 'terms.TBX'));
  expect(again.rows()).toMatchObject([{ added: 0, merged: 1, languages: ['ja-JP', 'en-US'] }]);
  expect(again.stderr).toContain('nothing new');
}, 60_000);

test('a memory may come through a pipe, and no export is written over the workspace', () => {
  const workspace = join(testFolder(), 'a.duiyi');
  const line = JSON.stringify({ source: '蓋を開ける。', target: 'Open the lid.' });
  expect(runDuiyi(workspace, ['import', 'memory', '-'], line).rows()).toMatchObject([{ added: 1 }]);
  expect(runDuiyi(workspace, ['export', 'memory', '--to', workspace]).stderr).toContain(
    'the workspace itself',
  );
}, 60_000);
