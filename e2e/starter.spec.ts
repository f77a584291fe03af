import { translateScreen } from './support/translate.ts';
import { expect, expectAccessible, test } from './support/workbench.ts';

test('the starter vocabulary serves an empty workspace, until it is rejected or switched off', async ({
  duiyi,
  page,
}) => {
  await duiyi.start();
  await duiyi.paste('該記憶體係設置於一基板上。');
  const { terms } = translateScreen(page);
  await expect(terms.locator('.term-option').first()).toHaveText(/memory\s*starter/);

  await duiyi.show('Lexicon');
  await page.getByRole('tab', { name: 'Starter vocabulary' }).click();
  await page.getByLabel('Search the starter vocabulary').fill('記憶體');
  const row = page.getByRole('table', { name: 'Starter vocabulary' }).getByRole('row').nth(1);
  await row.getByRole('button', { name: 'Reject 存储器 → memory' }).click();
  await expect(row).toContainText('rejected');
  await expectAccessible(page);
  expect(duiyi.cli(['starter', 'list', '記憶體'])[0].rejected).toEqual(['memory']);

  await page.getByLabel('Use it in this workspace').click();
  await expect(page.getByLabel('Use it in this workspace')).not.toBeChecked();
  await duiyi.show('Translate');
  await expect(terms).toContainText('基板');
  await expect(terms).not.toContainText('starter');
});
