import { join } from 'node:path';
import { expect, it } from 'vitest';
import { suggestTerm } from '../workbench/assist/terms/suggest.ts';
import { unwatched } from '../workbench/store/job.ts';
import { packageFile } from '../workbench/store/package-files.ts';
import { importCorpus } from '../workbench/tasks/imports/import-corpus.ts';
import { importPatents, testFile, testFolder, testWorkspace } from '../workbench/testing.ts';
import { runDuiyi } from './testing.ts';

const SAMPLE = packageFile('resources', 'sample', 'sample-translations.jsonl');

function commandLine(workspace = join(testFolder(), 'test.duiyi')) {
  return (args, input) => runDuiyi(workspace, args, input);
}

// Each command is a process that loads the segmenter anew, so a test starts only those that it is about.

it('imports a corpus, and suggests what it has mined', () => {
  const duiyi = commandLine();
  expect(duiyi(['import', 'corpus', SAMPLE]).rows()).toMatchObject([{ added: 13, skipped: 0 }]);
  expect(duiyi(['suggest'], '导光板\n').rows()[0].targets[0]).toBe('light guide plate');
});

it('closes the loop: decide, import more, match, export', async () => {
  const db = testWorkspace();
  const duiyi = commandLine(db.name);
  await importCorpus(db, unwatched, { name: 'sample.jsonl', path: SAMPLE });
  duiyi(['terms', 'accept', '導光板', 'optical waveguide']);
  duiyi(['terms', 'reject', '導光板', 'Light-guide plates']);
  const more = {
    source: '導光板(5)具有網點(6)。',
    target: 'The light guide plate (5) has dots (6).',
  };
  await importPatents(db, [more]);
  const targets = suggestTerm(db, { lang: 'zh' }, '导光板').map(({ target }) => target);
  expect(targets[0]).toBe('optical waveguide');
  expect(targets).not.toContain('light guide plate');

  const [exact, slotted] = duiyi(
    ['match'],
    '透鏡(50)覆蓋開口(12)。\n如圖５所示，導光板（30）具有凹槽（31）。\n',
  ).rows();
  expect(exact.matches[0]).toMatchObject({
    kind: 'exact',
    score: 100,
    target: 'A lens (50) covers the opening (12).',
  });
  expect(slotted.matches[0].target).toBe('As shown in FIG. 5, the optical waveguide (30) has a recess (31).');
  expect(slotted.matches[0].score).toBeLessThan(100);

  expect(duiyi(['export', 'lexicon', '--format', 'jsonl']).rows()).toMatchObject([
    { source: '導光板', target: 'optical waveguide' },
  ]);
  expect(duiyi(['export', 'memory', '--format', 'jsonl']).rows()).toContainEqual(
    expect.objectContaining({ source: more.source, target: more.target }),
  );
});

it('names the file, line and cause of bad input, and imports none of it', () => {
  const duiyi = commandLine();
  const good = JSON.stringify({ id: 'a', source: '殼體(1)。', target: 'A housing (1).' });
  const { status, stdout, stderr } = duiyi([
    'import',
    'corpus',
    testFile('cut.jsonl', `${good}\n${good.slice(0, 20)}`).path,
  ]);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/cut\.jsonl, line 2: .*JSON/);
  expect(duiyi(['export', 'memory', '--format', 'jsonl']).rows()).toEqual([]);
  expect(duiyi(['import', 'corpus', 'missing.jsonl'])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/missing\.jsonl.*no such file/),
  });
  expect(duiyi(['imprt'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("unknown command 'imprt'"),
  });
});
