import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, expectAccessible, test } from './support/workbench.ts';

// Invented.
const PATENTS = [
  { id: 'TW-1', source: '彈簧(1)設置於活塞(2)上。', target: 'The spring (1) is disposed on the piston (2).' },
  {
    id: 'TW-2',
    source: '馬達(3)驅動齒輪(4)。',
    target: 'The motor (3) drives the <img onerror=x> gear (4).',
  },
];

test.beforeEach(({ duiyi }) => {
  const corpus = join(duiyi.folder, 'corpus.jsonl');
  writeFileSync(corpus, PATENTS.map((patent) => JSON.stringify(patent)).join('\n'));
  duiyi.cli(['import', 'corpus', corpus]);
});

test('searches either language with the translation lit, and edits and deletes units undoably', async ({
  duiyi,
  page,
}) => {
  await duiyi.start('Memory');
  const units = page.getByRole('table', { name: 'Units' });
  const search = page.getByRole('searchbox', { name: 'Search the memory' });
  await expect(units).toContainText('<img onerror=x>');
  await page.keyboard.press('Control+f');
  await page.keyboard.insertText('弹');
  await expect(units.locator('.found')).toHaveText(['彈']);
  await expect(units.locator('.counterpart')).toHaveText(['spring']);
  await expectAccessible(page);
  await search.fill('pistons');
  await expect(units.locator('.counterpart')).toHaveText(['活塞']);

  await units.getByRole('button', { name: 'Edit the unit' }).click();
  await page.getByRole('textbox', { name: 'English' }).fill('The spring (1) sits on the piston (2).');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(units).toContainText('sits on');

  await units.getByRole('button', { name: 'Delete the unit' }).click();
  await expect(page.getByText('No unit was found')).toBeVisible();
  await page.keyboard.press('Control+z');
  await expect(units).toContainText('sits on');
});

test('rejects, edits and adds templates, which changes the matches at once', async ({ duiyi, page }) => {
  await duiyi.start('Memory');
  await page.getByRole('tab', { name: 'Templates' }).click();
  const search = page.getByRole('searchbox', { name: 'Search the templates' });
  const row = (text) => page.getByRole('row').filter({ hasText: text });
  await search.fill('设置于');
  await expect(page.getByRole('row')).toHaveCount(2);
  await row('<$1> is disposed on <$2>').getByRole('button', { name: 'Edit the template' }).click();
  await page.getByRole('textbox', { name: 'English' }).fill('<$1> rests on <$2>');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(row('rests on')).toContainText('Approved');
  await expect(row('is disposed on')).toContainText('Rejected');
  await expectAccessible(page);
  await row('rests on').getByRole('button', { name: 'Reject' }).click();
  await expect(row('rests on')).toContainText('Rejected');

  await page.getByRole('button', { name: 'Add a template' }).click();
  await page.getByRole('textbox', { name: 'Source' }).fill('<$1>緊鄰<$2>');
  await page.getByRole('textbox', { name: 'English' }).fill('<$1> adjoins');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByText('<$2> must be on both sides.')).toBeVisible();
  await page.getByRole('textbox', { name: 'English' }).fill('<$1> adjoins <$2>');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(duiyi.cli(['match'], '活塞(7)緊鄰彈簧(8)。')[0].matches[0]).toMatchObject({
    kind: 'template',
    target: 'The piston (7) adjoins the spring (8).',
  });
});

test('analyses a document for quoting', async ({ duiyi, page }) => {
  await duiyi.start();
  await duiyi.paste(`${PATENTS[0].source}\n彈簧(5)設置於活塞(6)上。\n全新的句子。\n全新的句子。`);
  await page.getByRole('button', { name: 'Tools' }).click();
  await page.getByRole('menuitem', { name: 'Analysis for quoting' }).click();
  const cells = (band) => page.getByRole('dialog').getByRole('row', { name: band }).getByRole('cell');
  await expect(cells('95–99%')).toHaveText(['95–99%', '1', '15', '35.7%']);
  await expect(cells('Repeats')).toHaveText(['Repeats', '1', '6', '14.3%']);
  await expect(cells('Total')).toHaveText(['Total', '4', '42', '100.0%']);
  await expectAccessible(page);
});
