import { createInventor } from '../bench/invented-patents.ts';
import { formatRows } from '../bench/harness.ts';
import { expect, test } from './support/workbench.ts';

test('a corpus that is large enough for a second thread is learned from the window', async ({
  duiyi,
  page,
}) => {
  const inventor = createInventor(1);
  const patents = Array.from({ length: 150 }, (_, n) => inventor.patent(`P${n}`));
  const last = {
    id: 'last',
    source: '鸵鸟轮(10)具有凹槽(12)。',
    target: 'The zork wheel (10) has a recess (12).',
  };
  await duiyi.start();
  await duiyi.drop({ 'corpus.jsonl': formatRows([...patents, last]) });
  await expect(page.getByRole('button', { name: 'Details' }).or(page.getByRole('dialog'))).toBeVisible({
    timeout: 120_000,
  });
  await duiyi.stop();
  expect(duiyi.cli(['suggest'], '鸵鸟轮\n')[0].targets[0]).toBe('zork wheel');
});
