import { inventedPdf } from '../electron/formats/documents/testing.ts';
import { printedPage } from '../electron/formats/scans/testing.ts';
import { expect, expectAccessible, test } from './support/workbench.ts';

test('a picture of a page opens, and a misreading is corrected beside its line', async ({ page, duiyi }) => {
  await duiyi.start();
  const printed = printedPage(['本发明涉及一种电动车辆的充电系统，其具有数据收集单元。'], 'zh-Hans');
  await duiyi.drop({ 'page.png': printed.toBuffer('image/png') });
  await expect(page.getByRole('dialog', { name: 'page.png' })).toContainText('Simplified Chinese', {
    timeout: 90_000,
  });
  await page.getByRole('button', { name: 'OK' }).click();
  await expect(page.getByRole('img', { name: 'A line of page 1' })).toBeVisible();
  await page.keyboard.press('Shift+F4');
  const dialog = page.getByRole('dialog', { name: 'Correct a misreading' });
  await expect(dialog.getByRole('img', { name: 'A line of page 1' })).toBeVisible();
  await expectAccessible(page);
  await dialog.getByLabel('Source').fill('本发明涉及一种电动车辆的放电系统。');
  await page.keyboard.press('Control+Enter');
  await expect(page.getByRole('table', { name: 'Segments' })).toContainText('放电系统');
});

test('attached drawings follow the figure that the segment names', async ({ page, duiyi }) => {
  await duiyi.start();
  await duiyi.paste('如图2所示，灯具具有背板。图1是其俯视图。');
  const pane = page.getByRole('region', { name: 'Drawings' });
  await expect(pane).toBeHidden();
  await page.keyboard.press('Control+Shift+G');
  await duiyi.drop({ 'figures.pdf': inventedPdf([[[280, 500, 'FIG. 1']], [[280, 500, 'FIG. 2']]]) }, pane);
  await expect(pane.getByRole('img', { name: 'FIG. 2' })).toBeVisible({ timeout: 60_000 });
  await page.keyboard.press('Alt+ArrowDown');
  await expect(pane.getByRole('img', { name: 'FIG. 1' })).toBeVisible();
  await expectAccessible(page);
});
