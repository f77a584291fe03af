import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, expectAccessible, test } from './support/workbench.ts';

// Invented patents.
const PATENTS = [
  {
    id: 'TW-1',
    ipc: ['F21V 8/00'],
    source: '背光模組(1)包括金屬背板(10)和導光板(20)。所述導光板(20)設置於所述金屬背板(10)上。',
    target:
      'A backlight module (1) comprises a metal back plate (10) and a light guide plate (20). The light guide plate (20) is disposed on the metal back plate (10).',
  },
  {
    id: 'TW-2',
    ipc: ['G02B 6/00'],
    source: '燈具(1)包括導光板(2)和散熱鰭片(3)。',
    target: 'A lamp (1) comprises a light guiding panel (2) and heat dissipation fins (3).',
  },
];

async function openQueue(duiyi) {
  const corpus = join(duiyi.folder, 'corpus.jsonl');
  writeFileSync(corpus, PATENTS.map((patent) => JSON.stringify(patent)).join('\n'));
  duiyi.cli(['import', 'corpus', corpus]);
  await duiyi.start('Review');
  await expect(english(duiyi.page)).not.toBeEmpty();
}

const english = (page) => page.getByRole('textbox', { name: 'English', exact: true });
const rows = (page) => page.getByRole('rowgroup').getByRole('row');
const row = (page, text) => rows(page).filter({ has: page.getByText(text, { exact: true }) });
const decided = (duiyi, status) =>
  duiyi
    .cli(['terms', 'list', '--status', status])
    .map(({ target }) => target)
    .sort();

async function activate(page, target) {
  await row(page, target).click();
  await expect(english(page)).toHaveValue(target);
}

test('says what to do while there are no pairs', async ({ duiyi, page }) => {
  await duiyi.start('Review');
  await expect(page.getByRole('button', { name: 'Import past translations' })).toBeVisible();
});

test('accepts, rejects, skips and undoes with one key each', async ({ duiyi, page }) => {
  await openQueue(duiyi);
  const first = await english(page).inputValue();
  for (const key of ['a', 's', 'r']) await page.keyboard.press(key);
  await expect(rows(page).nth(0).getByRole('img', { name: 'Accepted' })).toBeVisible();
  await expect(rows(page).nth(2).getByRole('img', { name: 'Rejected' })).toBeVisible();
  await expect(rows(page).nth(3)).toHaveAttribute('aria-selected', 'true');
  await expectAccessible(page);

  await page.keyboard.press('u');
  await expect(rows(page).nth(2)).toHaveAttribute('aria-selected', 'true');
  await expect(rows(page).getByRole('img')).toHaveCount(1);
  expect([decided(duiyi, 'approved'), decided(duiyi, 'rejected')]).toEqual([[first], []]);

  await page.keyboard.press('h');
  await expect(page.getByRole('dialog').getByRole('row').last()).toContainText(first);
});

test('shows evidence, rivals and conflicts, and filters', async ({ duiyi, page }) => {
  await openQueue(duiyi);
  await activate(page, 'light guide plate');
  const evidence = page.getByRole('region', { name: 'Evidence' });
  await expect(evidence.locator('.found')).toHaveText([
    '導光板',
    'light guide plate',
    '導光板',
    'light guide plate',
  ]);
  await expect(evidence).toContainText('light guiding panel');
  await page.keyboard.press('a');
  await activate(page, 'light guiding panel');
  await expect(evidence).toContainText('“light guide plate” is already approved');

  await page.getByRole('searchbox').fill('导光板');
  await expect(rows(page)).toHaveText([/light guiding panel/]);
  await page.getByLabel('Domain').fill('F21');
  await expect(page.getByText('No pair passes these filters')).toBeVisible();
  await page.getByRole('combobox', { name: 'Status' }).selectOption('Accepted');
  await expect(rows(page)).toHaveText([/light guide plate/]);
});

test('corrects a pair by moving a boundary, and by typing', async ({ duiyi, page }) => {
  await openQueue(duiyi);
  await activate(page, 'metal back plate');
  await expect(page.getByRole('button', { name: 'Start the English a word later' })).toBeEnabled();
  await page.keyboard.press('2');
  await page.keyboard.press('6');
  await expect(page.getByRole('textbox', { name: 'Source term' })).toHaveValue('背板');
  await expect(english(page)).toHaveValue('back plate');
  await page.keyboard.press('a');

  await activate(page, 'heat dissipation fin');
  await page.keyboard.press('e');
  await page.keyboard.type('radiator fin');
  await page.keyboard.press('Enter');
  await expect(row(page, 'heat dissipation fin').getByRole('img', { name: 'Rejected' })).toBeVisible();
  expect(decided(duiyi, 'approved')).toEqual(['back plate', 'radiator fin']);
  expect(decided(duiyi, 'rejected')).toEqual(['heat dissipation fin']);
});

test('decides in bulk as one step', async ({ duiyi, page }) => {
  await openQueue(duiyi);
  await page.keyboard.press('r');
  await expect(rows(page).getByRole('img')).toHaveCount(1);
  await page.keyboard.press('b');
  await page.getByRole('slider', { name: 'Threshold' }).fill('0');
  await expect(page.getByRole('dialog')).toContainText('0 of the 1 pairs decided one by one were accepted');
  await expectAccessible(page);
  await page.getByRole('button', { name: /^Accept \d+ pairs/ }).click();
  const total = await rows(page).count();
  await expect(rows(page).getByRole('img', { name: 'Accepted' })).toHaveCount(total - 1);
  await page.keyboard.press('u');
  await expect(rows(page).getByRole('img')).toHaveCount(1);
});

test('exports the queue, and takes a marked sheet back', async ({ duiyi, page }) => {
  await openQueue(duiyi);
  const downloading = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Expert' }).click();
  await page.getByRole('menuitem', { name: /^Export/ }).click();
  const sheet = join(duiyi.folder, 'pairs.xlsx');
  await (await downloading).saveAs(sheet);
  expect(duiyi.cli(['terms', 'import', sheet])).toMatchObject([{ unchanged: await rows(page).count() }]);

  const choosing = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Expert' }).click();
  await page.getByRole('menuitem', { name: /^Import/ }).click();
  const marks = '\uFEFFSource,English,Accept? (y/n),Reviewer\n導光板,light guiding panel,n,expert\n';
  await (await choosing).setFiles({ name: 'marked.csv', mimeType: 'text/csv', buffer: Buffer.from(marks) });
  await activate(page, 'light guiding panel');
  await expect(page.getByText(/^Rejected by expert/)).toBeVisible();
});

test("a paper's method runs as printed on a corpus file", async ({ duiyi }) => {
  await openQueue(duiyi);
  const { page } = duiyi;
  const name = 'Run a paper’s method as printed';
  await page.getByRole('button', { name }).click();
  const dialog = page.getByRole('dialog', { name });
  await dialog.getByRole('combobox', { name }).selectOption('signs');
  const chooser = page.waitForEvent('filechooser');
  await dialog.getByRole('button', { name: 'Choose a corpus…' }).click();
  await (await chooser).setFiles(join(duiyi.folder, 'corpus.jsonl'));
  await expect(dialog.getByRole('status')).toContainText('Patents: 2.');
  await expect(dialog.getByRole('row', { name: 'metal back plate' })).toContainText('金屬背板');
  await expectAccessible(page);
});

test('keys act in order while rows and evidence are slow to load', async ({ duiyi, page }) => {
  await openQueue(duiyi);
  await page.route(/review\/(detail|words)/, async (route) => {
    await new Promise((resolve) => setTimeout(resolve, 300));
    await route.continue();
  });
  await page.getByRole('searchbox').fill('metal back plate');
  await expect(rows(page)).toHaveCount(1);
  await page.keyboard.press('Enter');
  for (const key of ['6', '2', 'a']) await page.keyboard.press(key);
  await expect.poll(() => decided(duiyi, 'approved')).toEqual(['back plate']);
});

test('decides on selected rows with a reason', async ({ duiyi, page }) => {
  await openQueue(duiyi);
  for (const key of ['Shift+ArrowDown', 'ArrowDown', 'ArrowDown', 'Space']) await page.keyboard.press(key);
  await expect(page.getByText('3 pairs selected')).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('w');
  await page.keyboard.type('Too general');
  for (const key of ['Enter', 'r']) await page.keyboard.press(key);
  await expect(rows(page).getByRole('img', { name: 'Rejected' })).toHaveCount(3);
  await rows(page).nth(3).click();
  await expect(page.getByRole('region', { name: 'Evidence' })).toContainText('Too general');
});
