import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, expectAccessible, test } from './support/workbench.ts';

// Invented text. The English has a page header in its midst.
const SOURCE = ['底座(1)支撐燈罩(2)。', '馬達(3)驅動風扇(4)。', '開關(5)控制電流。'];
const TARGET = [
  'A base (1) supports a lampshade (2).',
  'A motor (3) drives a fan (4).',
  'A switch (5) controls the current.',
];
const HEADER = 'Sheet 12 of 40 <img src=x onerror=alert(77)>';

const rowsOf = (page) => page.getByRole('grid').getByRole('row');
const expectRows = (page, rows) =>
  expect
    .poll(() =>
      rowsOf(page).evaluateAll((all) =>
        all.map((row) => [...row.querySelectorAll('.align-cell p')].map((p) => p.textContent)),
      ),
    )
    .toEqual(rows);
const PAIRS = SOURCE.map((source, i) => [source, TARGET[i]]);

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

test('two documents are aligned, mended by keyboard, kept over a kill and committed', async ({
  duiyi,
  page,
}) => {
  await duiyi.start('Align');
  await expect(page.getByRole('heading', { name: 'Align a patent with its translation' })).toBeVisible();
  await expectAccessible(page);
  const files = {
    'english.txt': [TARGET[0], HEADER, ...TARGET.slice(1)].join('\n'),
    '燈具.txt': SOURCE.join(''),
  };
  await duiyi.drop(files, page.getByRole('group', { name: 'English' }));
  const aligned = [PAIRS[0], [HEADER], PAIRS[1], PAIRS[2]];
  await expectRows(page, aligned);
  await expect(rowsOf(page).nth(2).locator('.linked', { hasText: 'motor' })).toBeVisible();

  await press(page, 'ArrowDown', 'o', 'ArrowDown', 'm');
  await expectRows(page, [PAIRS[0], [HEADER], [...SOURCE.slice(1), ...TARGET.slice(1)]]);
  await press(page, 'Home', 'n');
  await expect(rowsOf(page).nth(2)).toHaveAttribute('aria-selected', 'true');
  await expectAccessible(page);
  await press(page, 's', 'ArrowRight', 'Shift+ArrowDown');
  await expectRows(page, [PAIRS[0], [HEADER], [SOURCE[1]], [SOURCE[2], TARGET[1]], [TARGET[2]]]);
  await press(page, 'r');
  await expectRows(page, aligned);
  await expect(rowsOf(page).nth(1)).toContainText('Pinned');

  await press(page, 'End', 'Enter');
  await page.getByRole('textbox', { name: 'Text of the cell' }).fill('A switch (5) governs the current.');
  await press(page, 'Enter');
  await expect(page.getByRole('grid')).toBeFocused();
  await page.getByRole('button', { name: 'All alignments' }).click();
  await expect(page.getByRole('table', { name: 'Alignments' })).toBeVisible();

  await duiyi.killAndRestart('Align');
  await page.getByRole('button', { name: '燈具.txt' }).click();
  await expect(rowsOf(page).last()).toContainText('governs');
  await press(page, 'Control+z');
  await expectRows(page, aligned);

  await press(page, 'Control+Shift+Enter');
  await page.getByRole('dialog').getByRole('button', { name: 'Commit' }).click();
  await expect(page.getByText('In the memory', { exact: true })).toBeVisible();
  expect(
    duiyi.cli(['export', 'memory', '--format', 'jsonl']).map(({ source, target }) => [source, target]),
  ).toEqual(PAIRS);
});

test('pasted text is split at the caret, and a failed save is shown and made good', async ({
  duiyi,
  page,
}) => {
  await duiyi.start('Align');
  await page.getByRole('textbox', { name: 'Chinese or Japanese' }).fill('基板は溝を有し、溝は深い。');
  await page.getByRole('textbox', { name: 'English' }).fill('The substrate has a groove, which is deep.');
  await page.getByRole('button', { name: 'Align the documents' }).click();
  await expect(rowsOf(page)).toHaveCount(1);
  await page.route('**/alignment/change', (route) => route.abort());
  for (const [side, caret] of [
    ['ArrowLeft', 8],
    ['ArrowRight', 27],
  ]) {
    await press(page, side, 's');
    await page.getByRole('textbox').evaluate((field, at) => field.setSelectionRange(at, at), caret);
    await press(page, 'Alt+s');
  }
  const split = [
    ['基板は溝を有し、', 'The substrate has a groove,'],
    ['溝は深い。', 'which is deep.'],
  ];
  await expectRows(page, split);
  await expect(page.getByText('Not saved.')).toBeVisible();
  await page.unrouteAll();
  await expect(page.getByText('Not saved.')).toBeHidden();

  // An edit made while the server is away comes back with the next page.
  await duiyi.stop('SIGKILL');
  await press(page, 'End', 'Enter');
  await page.getByRole('textbox', { name: 'Text of the cell' }).fill('and it is deep.');
  await press(page, 'Enter');
  await expect(page.getByText('Not saved.')).toBeVisible();
  page.on('dialog', (dialog) => dialog.accept());
  await duiyi.start('Align');
  await page.getByRole('button', { name: /^基板/ }).click();
  await expectRows(page, [split[0], [split[1][0], 'and it is deep.']]);
});

test('folders are paired by file name in one job', async ({ duiyi, page }) => {
  await duiyi.start('Align');
  for (const [folder, texts, pane] of [
    ['zh', SOURCE, 'Chinese or Japanese'],
    ['en', TARGET.slice(0, 2), 'English'],
  ]) {
    mkdirSync(join(duiyi.folder, folder));
    texts.forEach((text, n) => writeFileSync(join(duiyi.folder, folder, `case${n}_${folder}.txt`), text));
    const chooser = page.waitForEvent('filechooser');
    await page.getByRole('group', { name: pane }).getByRole('button', { name: 'Folder…' }).click();
    await (await chooser).setFiles(join(duiyi.folder, folder));
  }
  await page.getByRole('button', { name: 'Align the documents' }).click();
  await expect(page.getByRole('row', { name: /zh\/case1_zh.txt en\/case1_en.txt/ })).toBeVisible();
  await expect(
    page.getByText('zh/case2_zh.txt: it is in Chinese or Japanese, and no English file matches it'),
  ).toBeVisible();
  await page.getByRole('button', { name: 'Commit all' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Commit' }).click();
  await expect(page.getByText('In the memory', { exact: true })).toHaveCount(2);
});
