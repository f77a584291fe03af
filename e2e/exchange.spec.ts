import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { expect, expectAccessible, test } from './support/workbench.ts';

// All files here are invented.
const unit = (source, target) =>
  `<tu><tuv xml:lang="ja-JP"><seg>${source}</seg></tuv><tuv xml:lang="en"><seg>${target}</seg></tuv></tu>\n`;
const TMX = `<tmx version="1.4"><body>\n${unit('筐体(10)は開口(12)を有する。', 'The housing (10) has an opening (12).')}</body></tmx>`;

async function runCommand(page, title) {
  await page.getByRole('button', { name: 'Commands and shortcuts' }).click();
  await page.getByRole('option', { name: title }).click();
}

test('a glossary is previewed, corrected, imported and reported', async ({ page, duiyi }) => {
  await duiyi.start();
  await duiyi.drop({
    'valves.csv':
      '中文,English,Where\n閘閥,valve; gate,F16K\n止回[止]閥,non-return valve{=NRV},F16K\n閥座,,F16K\n',
  });
  const dialog = page.getByRole('dialog', { name: 'Import valves.csv' });
  await expect(dialog.getByLabel('Column 1')).toHaveValue('zh');
  await expect(dialog.getByRole('row', { name: /止回閥.*NRV abbreviation/ })).toBeVisible();
  await expect(dialog.getByRole('row', { name: /閘閥.*To review/ })).toBeVisible();
  await expectAccessible(page);
  await dialog.getByLabel('Column 3').selectOption('Domain');
  await dialog.getByLabel('Dictionary', { exact: true }).fill('Valves');
  await dialog.getByRole('button', { name: 'Import' }).click();

  const report = page.getByRole('dialog', { name: 'Import report' });
  await expect(report).toContainText('2 added, 0 already here, 1 skipped');
  await expect(report).toContainText('1 row has more than one reading');
  await expect(report).toContainText(/it has no English\s*Line 4/);
  await expectAccessible(page);
  expect(duiyi.cli(['export', 'lexicon'])[0]).toMatchObject({
    source: '閘閥',
    dictionary: 'Valves',
    domains: ['F16K'],
  });
});

test('a short legacy file is shown in each encoding that it could be in', async ({ page, duiyi }) => {
  await duiyi.start();
  await duiyi.drop({ 'short.csv': iconv.encode('閥,valve', 'big5') });
  await page.getByRole('radio', { name: /Big5.*閥,valve/ }).check();
  await page.getByRole('dialog').getByRole('button', { name: 'Import' }).click();
  await expect(page.getByText('short.csv: 1 added')).toBeVisible();
  expect(duiyi.cli(['export', 'lexicon'])).toMatchObject([{ source: '閥', target: 'valve' }]);
});

test('a clean TMX is imported without a question, mined, exported and removed', async ({ page, duiyi }) => {
  await duiyi.start();
  await duiyi.drop({ 'client.tmx': TMX });
  await expect(page.getByText('client.tmx: 1 added')).toBeVisible();
  await expect.poll(() => duiyi.cli(['terms', 'list']).map(({ source }) => source)).toContain('筐体');

  await duiyi.drop({ 'client.tmx': TMX });
  await expect(page.getByRole('dialog')).toContainText('nothing was added');
  await page.getByRole('button', { name: 'Done' }).click();

  const downloading = page.waitForEvent('download');
  await runCommand(page, 'Export the memory as TMX');
  expect(readFileSync(await (await downloading).path(), 'utf8')).toContain(
    '<seg>筐体(10)は開口(12)を有する。</seg>',
  );

  await runCommand(page, 'Past imports');
  await page.getByRole('button', { name: 'Remove client.tmx' }).click();
  await page.getByRole('button', { name: 'Remove', exact: true }).click();
  await expect(page.getByText('Nothing has been imported yet')).toBeVisible();
  expect(duiyi.cli(['export', 'memory'])).toEqual([]);
});

test('a file in other languages fails, and says which it has', async ({ page, duiyi }) => {
  await duiyi.start();
  await duiyi.drop({ 'french.tmx': TMX.replace('ja-JP', 'fr-FR') });
  await expect(page.getByText('nothing was imported. Languages found: fr-FR, en.')).toBeVisible();
});

test('columns that may be two lists are asked about, and a column that is left out is named', async ({
  page,
  duiyi,
}) => {
  await duiyi.start();
  await duiyi.drop({
    'parts.csv':
      '中文1,英文1,禁用,中文2,英文2,客户\n齿轮,gear,cog,螺母,nut,甲公司\n弹簧,spring,,垫圈,washer,甲公司\n',
  });
  const dialog = page.getByRole('dialog', { name: 'Import parts.csv' });
  await expect(dialog.getByRole('button', { name: 'Import' })).toBeDisabled();
  await dialog.getByLabel('Lists', { exact: true }).selectOption('Side by side');
  await expect(dialog.getByRole('row', { name: /齿轮 gear.*cog forbidden/ })).toBeVisible();
  await dialog.getByRole('button', { name: 'Import' }).click();
  const report = page.getByRole('dialog', { name: 'Import report' });
  await expect(report).toContainText('4 added');
  await expect(report).toContainText('These columns were left out: 客户.');
});
