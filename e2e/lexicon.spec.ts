import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, expectAccessible, test } from './support/workbench.ts';

const GLOSSARY = join(import.meta.dirname, '../resources/sample/sample-glossary.csv');

async function openLexicon(duiyi, ...files) {
  duiyi.cli(['import', 'lexicon', ...files]);
  await duiyi.start('Lexicon');
  const { page } = duiyi;
  const grid = page.getByRole('grid', { name: 'Entries' });
  await expect(grid).toBeVisible();
  return {
    grid,
    panel: page.getByRole('complementary', { name: 'Entry' }),
    row: (text) => grid.getByRole('row').filter({ hasText: text }),
    tab: (name) => page.getByRole('tab', { name, exact: true }).click(),
    search: (text) => page.getByLabel('Search the lexicon').fill(text),
  };
}

function glossary(duiyi, rows) {
  const file = join(duiyi.folder, 'more.csv');
  writeFileSync(file, ['Chinese,English,Domain', ...rows].join('\n'));
  return file;
}

test('an entry is added, found in the other script, edited in place, and undone', async ({ duiyi, page }) => {
  const { grid, panel, row, search } = await openLexicon(duiyi, GLOSSARY);
  await page.keyboard.press('Control+e');
  await page.getByLabel('Source term').fill('稜鏡導光條');
  await page.getByRole('dialog').getByLabel('English').fill('prism bar');
  await page.getByRole('dialog').getByLabel('Domains').fill('G02B');
  await page.getByRole('button', { name: 'Add', exact: true }).click();
  await expect(panel).toContainText('G02B Optics');

  await search('导光条');
  await expect(grid.getByRole('row')).toHaveCount(2);
  await expect(row('prism bar')).toBeVisible();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await grid.getByLabel('Term').fill('prismatic light bar');
  await page.keyboard.press('Enter');
  await expect(row('prismatic light bar')).toBeVisible();
  await panel.getByLabel('Note').fill('Client wording');
  await panel.getByLabel('Usage of prismatic light bar').selectOption('forbidden');
  await panel.getByRole('tab', { name: 'History' }).click();
  await expect(row('prismatic light bar')).toContainText('forbidden');
  await expect(panel).toContainText('Term: prism bar → prismatic light bar');
  await expect(panel).toContainText('Note: — → Client wording');
  await expectAccessible(page);

  await panel
    .getByRole('listitem')
    .filter({ hasText: 'preferred → forbidden' })
    .getByRole('button', { name: 'Undo' })
    .click();
  await expect(row('prismatic light bar')).not.toContainText('forbidden');
  expect(duiyi.cli(['suggest'], '稜鏡導光條')[0].targets[0]).toBe('prismatic light bar');
});

test('parts are shown and corrected, and a sense is accepted and exported', async ({ duiyi, page }) => {
  const { panel, search, tab } = await openLexicon(duiyi, GLOSSARY);
  await page.getByRole('button', { name: 'Split and link' }).click();
  await expect(page.getByText('Compounds split:')).toBeVisible({ timeout: 90_000 });
  await search('水槽');
  await panel.getByRole('tab', { name: 'Parts' }).click();
  await expect(panel.getByRole('list', { name: 'Parts' }).getByRole('listitem')).toHaveText([
    '1水=water',
    '2槽=tank',
  ]);
  await panel.getByRole('button', { name: 'tank', exact: true }).click();
  const top = page.getByRole('table', { name: 'Translations' }).getByRole('row').nth(1);
  await expect(top).toHaveText(/槽.*0\.\d{3}.*4/);
  await expect(page.getByRole('button', { name: /蒸發.*evaporation/ })).toBeVisible();
  const vessel = page.getByRole('listitem').filter({ hasText: 'vessel for holding gases' });
  await vessel.getByRole('button', { name: 'Accept' }).click();
  await expect(vessel).toContainText('accepted');
  await expectAccessible(page);

  await tab('Entries');
  await panel.getByRole('tab', { name: 'Parts' }).click();
  await panel.getByRole('button', { name: 'Correct the parts' }).click();
  for (const name of [/^水/, /^槽/, /^water/, /^tank/, 'Save'])
    await page.getByRole('dialog').getByRole('button', { name }).click();
  await expect(panel.getByRole('list', { name: 'Parts' })).toHaveText('1水槽=water tank');

  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByRole('menuitem', { name: 'Open Multilingual Wordnet' }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('dialog').getByRole('button', { name: 'Export' }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toMatch(/WordNet 3\.1[^]*-n\tcmn:lemma\t槽\n/);
});

test('duplicates are merged, conflicts settled, and a dictionary switched off', async ({ duiyi, page }) => {
  const more = glossary(duiyi, ['阀座,valve seats,F16K', '安全閥,relief valve,F16K']);
  const { tab } = await openLexicon(duiyi, GLOSSARY, more);
  await page.keyboard.press('Control+e');
  await page.getByLabel('Source term').fill('阀座');
  await page.getByRole('dialog').getByLabel('English').fill('valve seat');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
  await tab('Duplicates');
  await page.getByRole('button', { name: 'Merge all' }).click();
  await page.getByRole('checkbox', { name: 'across dictionaries' }).check();
  await page.getByRole('dialog').getByRole('button', { name: 'Merge 1' }).click();
  await expect(page.getByText('No duplicates')).toBeVisible();

  await tab('Conflicts');
  const prefer = page.getByRole('button', { name: 'Prefer relief valve' });
  await expect(prefer).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('b');
  await expect(page.getByText('Kept the entries of 安全閥 apart')).toBeVisible();
  await expect(prefer).toBeHidden();
  await page.keyboard.press('Control+z');
  await prefer.click();
  await expect(prefer).toBeHidden();
  const best = () => duiyi.cli(['suggest'], '安全閥')[0].targets[0];
  expect(best()).toBe('relief valve');

  await tab('Dictionaries');
  await page.getByRole('checkbox', { name: 'more' }).click();
  await expect(page.getByRole('checkbox', { name: 'more' })).not.toBeChecked();
  await expectAccessible(page);
  expect(best()).toBe('safety valve');
});

test('a list taller than an element scrolls to its end, and is edited in bulk', async ({ duiyi, page }) => {
  const count = 130_000;
  const rows = Array.from({ length: count }, (_, i) => `零件${i + 1}號,part no ${i + 1},`);
  const { grid, panel, row } = await openLexicon(duiyi, glossary(duiyi, rows));
  await row(`零件${count}號`).click();
  await page.mouse.wheel(0, 320);
  await expect(grid.getByRole('row').nth(1)).toContainText(`零件${count - 10}號`);
  await grid.getByRole('rowgroup').evaluate((scroller) => scroller.scrollTo(0, scroller.scrollHeight));
  await expect(row('零件1號')).toBeInViewport({ ratio: 0.9 });
  await page.keyboard.press('Home');
  await expect(row(`零件${count}號`)).toBeInViewport();
  await page.keyboard.press('End');
  await expect(panel.getByLabel('Chinese term')).toHaveValue('零件1號');

  await row('零件3號').click({ modifiers: ['Shift'] });
  await page.getByRole('button', { name: 'Edit…' }).click();
  await page.getByLabel('Add the domains').fill('F16B');
  await page.getByRole('button', { name: 'Apply' }).click();
  await expect(row('F16B')).toHaveCount(3);
  await page.getByLabel('Domain', { exact: true }).selectOption('F16');
  await expect(page.getByText('3 listed')).toBeVisible();
});
