import { readFileSync } from 'node:fs';
import { unzip, zip } from '../electron/formats/zip/zip.ts';
import { translateScreen } from './support/translate.ts';
import { expect, expectAccessible, test } from './support/workbench.ts';

// All text here is invented.
const SOURCE = '蓋體覆蓋箱體。\n彈簧固定蓋體。';

test('a table goes to a reviser and comes back, and the segments are commented on and signed off', async ({
  page,
  duiyi,
}) => {
  await duiyi.start();
  const { row, confirm, english } = translateScreen(page);
  await duiyi.paste(SOURCE);
  await confirm(1, 'The lid covers the box.');
  await confirm(2, 'A spring holds the lid.');

  await page.keyboard.press('Control+M');
  await page.getByRole('textbox', { name: 'Comment' }).fill('A coil spring?');
  await page.keyboard.press('Enter');
  await expect(row(2).getByRole('button', { name: '1 comment' })).toBeVisible();

  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByRole('menuitem', { name: /Bilingual/ }).click();
  const parts = unzip('table.docx', readFileSync(await (await download).path()));
  parts['word/document.xml'] = Buffer.from(
    Buffer.from(parts['word/document.xml']).toString().replace('covers', 'closes'),
  );
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Tools' }).click();
  await page.getByRole('menuitem', { name: 'Bring back a bilingual table' }).click();
  await (
    await chooser
  ).setFiles({ name: 'table.docx', mimeType: 'application/zip', buffer: Buffer.from(zip(parts)) });
  await page.getByRole('list', { name: 'Returned edits' }).getByText('closes').click();
  await expectAccessible(page);
  await page.keyboard.press('a');
  await expect(row(1).getByRole('img', { name: 'Revised' })).toBeVisible();
  expect(await english(1)).toBe('The lid closes the box.');

  await page.keyboard.press('Alt+W');
  await page.getByRole('article').getByText('A spring holds').click();
  await expect(row(2)).toHaveAttribute('aria-current', 'true');
  await page.keyboard.press('Control+Alt+Enter');
  await expect(row(2).getByRole('img', { name: 'Revised' })).toBeVisible();
});
