import { readFileSync } from 'node:fs';
import { translateScreen } from './support/translate.ts';
import { expect, expectAccessible, test } from './support/workbench.ts';

// All text here is invented.
const SAMPLE = readFileSync(
  new URL('../resources/sample/sample-translations.jsonl', import.meta.url),
  'utf8',
);

const manyPatents = (count) =>
  Array.from({ length: count }, (_, n) =>
    JSON.stringify({
      id: `${n}`,
      source: `夾具(${n + 1})具有定位柱(${n + 2})。`,
      target: `The fixture (${n + 1}) has a locating post (${n + 2}).`,
    }),
  ).join('\n');

test('a dropped corpus shows progress, can be cancelled while work goes on, and is mined', async ({
  duiyi,
  page,
}) => {
  const { confirm, terms, row } = translateScreen(page);
  await duiyi.start();
  await expectAccessible(page);
  await duiyi.drop({ 'large.jsonl': manyPatents(60_000) });
  const progress = page.getByRole('contentinfo').getByRole('progressbar');
  await expect(progress).toHaveAttribute('value', /^0\.\d+/);

  await duiyi.paste('本發明關於照明。导光板（７）朝向光源（８）。');
  await confirm(1, 'The invention relates to lighting.');
  await page.getByRole('contentinfo').getByRole('button', { name: 'Cancel' }).click();
  await expect(progress).toBeHidden({ timeout: 120_000 });
  expect(duiyi.cli(['export', 'memory', '--format', 'jsonl'])).toMatchObject([
    { target: 'The invention relates to lighting.' },
  ]);

  await duiyi.drop({ 'past.jsonl': SAMPLE });
  // Learned as 導光板(20), and found in the other script and width.
  await expect(row(2).locator('.term-learned').first()).toHaveText('导光板');
  await expect(page.locator('.term-entry').first()).toContainText('light guide plate');
  if (await page.getByRole('dialog').isVisible()) await page.keyboard.press('Escape');
  await expect(terms).toContainText('light source');
});

test('documents are pasted or opened, split, merged, renamed, exported and deleted', async ({
  duiyi,
  page,
}) => {
  const { row, confirm, pointAt, editor } = translateScreen(page);
  await duiyi.start();
  await duiyi.paste('殼體具有開口，蓋體覆蓋開口，底座呈圓形。藉此防塵。');
  await page.mouse.click(...(await pointAt(row(1).locator('.source'), '底座', 0)));
  await page.getByRole('button', { name: 'Split the segment' }).click();
  await expect(page.locator('.source')).toHaveText([
    '殼體具有開口，蓋體覆蓋開口，',
    '底座呈圓形。',
    '藉此防塵。',
  ]);
  await page.keyboard.press('Alt+S');
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(page.locator('.source')).toHaveText([
    '殼體具有開口，',
    '蓋體覆蓋開口，',
    '底座呈圓形。',
    '藉此防塵。',
  ]);
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.keyboard.press('Control+J');
  await expect(page.locator('.source')).toHaveCount(3);

  await page.keyboard.press('F6');
  await confirm(1, 'The housing has an opening. The lid covers the opening.');
  await confirm(2, 'The base is round.');
  await confirm(3, 'Dust is thereby kept out.');
  const english =
    'The housing has an opening. The lid covers the opening. The base is round. Dust is thereby kept out.';
  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByRole('menuitem', { name: 'Copy the English' }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(english);
  await page.getByRole('button', { name: 'Export' }).click();
  const downloaded = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: /text/ }).click();
  expect(readFileSync(await (await downloaded).path(), 'utf8').trim()).toBe(english);

  await duiyi.drop({
    '明細書.txt': Array.from({ length: 3000 }, (_, n) => `基板${n + 1}を備える。`).join('\r\n'),
  });
  await expect(page.getByText('0/3000 confirmed')).toBeVisible();
  await expect(row(1).locator('.source')).toHaveAttribute('lang', 'ja');
  await page.locator('.segment-grid').evaluate((grid) => grid.scrollTo(0, grid.scrollHeight));
  await expect(row(3000)).toBeVisible();
  expect(await page.locator('.segment').count()).toBeLessThan(40);
  await expect(editor).toHaveCount(1);

  await page.getByRole('button', { name: 'All documents' }).click();
  await page.getByRole('button', { name: /^Details of 明細書/ }).click();
  await page.getByLabel('Name', { exact: true }).fill('Substrates');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Delete 殼體具有開口' }).click();
  await expect(page.locator('.document-link')).toHaveText(['Substrates']);
  await page.getByText('Deleted documents (1)').click();
  await page.getByRole('button', { name: 'Bring back' }).click();
  await expect(page.locator('.document-link')).toHaveText(['Substrates', '殼體具有開口']);
});

test('terms light up on both sides, and matches come with their slots filled', async ({ duiyi, page }) => {
  const { row, confirm, matches, english, pointAt, terms } = translateScreen(page);
  await duiyi.start();
  const first = '如圖2所示，殼體(10)具有開口(12)。';
  await duiyi.paste(
    `${first}如圖５所示，基板（30）具有凹槽（31）。如圖6所示，基板(30)具有𠮷𠮷(32)。${first}`,
  );
  await page.keyboard.type('As shown in FIG. 2, the housing (10) has');
  await expect(row(1).locator('.source .linked')).toContainText(['殼體']);
  await page.keyboard.type(' an opening (12).');
  await expect(row(1).locator('.source .linked')).toContainText(['殼體', '開口']);
  const colour = /link-\d/.exec(
    await row(1).locator('.source .linked', { hasText: '開口' }).getAttribute('class'),
  )[0];
  await row(1).locator('.source .linked', { hasText: '開口' }).hover();
  await expect(row(1).locator(`.target .lit.${colour}`)).toBeVisible();
  await page.mouse.move(...(await pointAt(row(1).locator('.target'), 'housing')));
  await expect(row(1).locator('.source .lit')).toHaveText('殼體');
  await confirm(1, '');
  await expect.poll(() => english(4)).toBe('As shown in FIG. 2, the housing (10) has an opening (12).');

  const filled = 'As shown in FIG. 5, the substrate (30) has a groove (31).';
  const best = matches.getByRole('button').first();
  await expect(best).toContainText(filled);
  await expect(best).toContainText(/\b[789]\d%/);
  await expect(best.locator('.changed', { hasText: '殼體' })).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('Control+1');
  await expect.poll(() => english(2)).toBe(filled);
  await confirm(2, '');

  await expect(best.locator('.open-slot')).toHaveText('«𠮷𠮷»');
  await page.keyboard.press('Control+1');
  await expect(row(3).locator('.target .open-slot').first()).toBeVisible();
  await page.keyboard.press('Control+Home');
  await page.keyboard.press('Tab');
  await page.keyboard.insertText('lucky mark');
  await expect.poll(() => english(3)).toBe('As shown in FIG. 6, the substrate (30) has a lucky mark (32).');
  await confirm(3, '');
  await expect(terms.locator('.term-option', { hasText: 'housing' }).first()).toBeVisible();
  await expect.poll(() => duiyi.cli(['suggest'], '𠮷𠮷\n')[0].targets[0]).toBe('lucky mark');
});

test('term pairs are accepted, edited, rejected and added in place, and undone', async ({ duiyi, page }) => {
  const { row, terms, pointAt } = translateScreen(page);
  const options = (source) =>
    terms.locator('.term-entry', { has: page.getByText(source, { exact: true }) }).locator('.term-target');
  const undo = () => page.getByRole('status').getByRole('button', { name: 'Undo' }).click();
  await duiyi.start();
  await duiyi.paste('凹槽位於霧化芯旁。');
  await expect(options('凹槽')).toHaveText(['groove', 'recess']);
  await terms.getByRole('button', { name: 'Accept 凹槽 → recess' }).click();
  await expect(options('凹槽')).toHaveText(['recess', 'groove']);
  await undo();
  await expect(options('凹槽')).toHaveText(['groove', 'recess']);

  await page.keyboard.press('F6');
  await page.keyboard.insertText('The groove is beside the atomizer');
  const linkedGroove = row(1).locator('.source .linked', { hasText: '凹槽' });
  await expect(linkedGroove).toBeVisible();
  await terms.getByRole('button', { name: 'Reject 凹槽 → groove' }).click();
  await expect(options('凹槽')).toHaveText(['recess']);
  await expect(linkedGroove).toBeHidden();
  await undo();
  await expect(linkedGroove).toBeVisible();

  await terms.getByRole('button', { name: 'Edit 凹槽 → recess' }).click();
  await terms.getByRole('textbox').fill('pocket');
  await page.keyboard.press('Enter');
  await expect(options('凹槽').first()).toHaveText('pocket');

  await page.mouse.move(...(await pointAt(row(1).locator('.source'), '霧化芯', 0)));
  await page.mouse.down();
  await page.mouse.move(...(await pointAt(row(1).locator('.source'), '霧化芯', 1)));
  await page.mouse.up();
  await page.mouse.dblclick(...(await pointAt(row(1).locator('.target'), 'atomizer')));
  await page.keyboard.press('Control+E');
  await expect(page.getByLabel('Source term')).toHaveValue('霧化芯');
  await page.keyboard.press('Enter');
  await expect(row(1).locator('.source .term-approved.linked', { hasText: '霧化芯' })).toBeVisible();
  expect(duiyi.cli(['suggest'], '雾化芯\n凹槽\n').map(({ targets }) => targets[0])).toEqual([
    'atomizer',
    'pocket',
  ]);
});

test('markup in a patent or a term stays text, in hovers too', async ({ duiyi, page }) => {
  const { row, terms, pointAt } = translateScreen(page);
  const markup = '<img src=x onerror=alert(1)>[a](x)';
  duiyi.cli(['terms', 'accept', `殼${markup}體`, 'housing']);
  duiyi.cli(['terms', 'accept', '開口', markup]);
  await duiyi.start();
  await duiyi.paste(`殼${markup}體具有開口。`);
  await page.keyboard.insertText('The housing has');
  await expect(terms).toContainText(markup);
  await expect(row(1).locator('.target .linked').first()).toBeVisible();
  await page.mouse.move(...(await pointAt(row(1).locator('.target'), 'housing')));
  await expect(page.locator('.monaco-hover').filter({ hasText: '殼' })).toContainText(markup);
  await expect(page.locator('img')).toHaveCount(0);
});
