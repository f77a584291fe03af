import { translateScreen } from './support/translate.ts';
import { expect, expectAccessible, test } from './support/workbench.ts';

// All text here is invented.
const ghost = (page) => page.locator('[class*=ghost-text]').first();
const findings = (page) => page.getByRole('list', { name: 'Findings' });

test('Tab takes a completion with its sign, and a key inserts a term', async ({ duiyi, page }) => {
  const { english, terms } = translateScreen(page);
  duiyi.cli(['terms', 'accept', '導光板', 'light guide plate']);
  duiyi.cli(['terms', 'accept', '背板', 'back plate']);
  await duiyi.start();
  await duiyi.paste('導光板(20)設置於第二背板(10)上。');
  await expect(terms).toContainText('second back plate');
  await page.keyboard.type('The li');
  await expect(ghost(page)).toContainText('ght');
  await page.keyboard.press('Tab');
  await expect.poll(() => english(1)).toMatch(/^The light guide plate \(20\) ?$/);
  await page.keyboard.type(' lies on the');
  await page.keyboard.press('Control+Shift+2');
  await expect.poll(() => english(1)).toBe('The light guide plate (20) lies on the second back plate (10)');
});

test('a completion is taken by the word, follows typing, and is hidden by Escape or a move', async ({
  duiyi,
  page,
}) => {
  const { english, terms } = translateScreen(page);
  duiyi.cli(['terms', 'accept', '導光板', 'light guide plate']);
  await duiyi.start();
  await duiyi.paste('導光板(20)設置於背板(10)上。蓋體呈圓形。');
  await expect(terms).toContainText('light guide plate');
  await page.keyboard.type('The li');
  await expect(ghost(page)).toHaveText(/^ght\sguide/);
  await page.keyboard.press('Control+ArrowRight');
  await expect.poll(() => english(1)).toBe('The light');
  await expect(ghost(page)).toHaveText(/^\sguide/);
  await page.keyboard.press('Control+ArrowRight');
  await page.keyboard.type(' p');
  await expect(ghost(page)).toHaveText(/^late/);
  await page.keyboard.press('Escape');
  await expect(ghost(page)).toBeHidden();
  await page.keyboard.press('Tab');
  await page.keyboard.type('l');
  await expect.poll(() => english(1)).toBe('The light guide pl');
  await expect(ghost(page)).toHaveText(/^ate/);
  await page.keyboard.press('ArrowLeft');
  await expect(ghost(page)).toBeHidden();
  await page.keyboard.press('End');
  await page.keyboard.press('Backspace');
  await expect(ghost(page)).toHaveText(/^late/);
  await page.keyboard.press('Tab');
  await expect.poll(() => english(1)).toMatch(/^The light guide plate/);
  await page.keyboard.press('Control+Z');
  await expect.poll(() => english(1)).toBe('The light guide p');
  await page.keyboard.type('l');
  await expect(ghost(page)).toBeVisible();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowUp');
  await expect(ghost(page)).toBeHidden();
  await expect.poll(() => english(1)).toBe('The light guide pl');
});

test('checks run live, jump to the place, can be dismissed, and hold an export', async ({ duiyi, page }) => {
  const { confirm, active, english } = translateScreen(page);
  await duiyi.start();
  await duiyi.paste('背板(10)具有凹槽(12)。凹槽(12)呈圓形。');
  await confirm(1, 'The back plate (10) has a recess (13).');
  await confirm(2, 'The recess (12) is ruond.');
  await expect(page.getByText('13 words (50–150)')).toBeVisible();

  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByRole('menuitem', { name: /text/ }).click();
  await expect(page.getByRole('dialog', { name: 'Before you export' })).toBeVisible();
  await expectAccessible(page);
  await findings(page).getByText('Sign 12 has become 13.').click();
  await expect(active).toHaveAttribute('aria-rowindex', '1');
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.keyboard.type('12');
  await expect.poll(() => english(1)).toBe('The back plate (10) has a recess (12).');

  await page.keyboard.press('Control+Shift+M');
  await expect(findings(page).getByRole('listitem')).toHaveText([/ruond/, /13 words/]);
  await expectAccessible(page);
  await page.keyboard.press('F8');
  await expect(active).toHaveAttribute('aria-rowindex', '2');
  await findings(page).getByRole('button', { name: 'Dismiss' }).last().click();
  await expect(findings(page).getByRole('listitem')).toHaveText([/ruond/]);

  await page.getByRole('button', { name: 'Check settings' }).click();
  await page.getByLabel('Phrases to avoid in an abstract').fill('is ruond');
  await page.getByLabel('Word list for spelling').fill('ruond');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(findings(page).getByRole('listitem')).toHaveText([/Avoid “is ruond”/]);
});

test('a part is settled once, and its segments are updated on request', async ({ duiyi, page }) => {
  const { confirm, english, terms } = translateScreen(page);
  await duiyi.start();
  await duiyi.paste('背板(10)具有凹槽(12)。凹槽(12)呈圓形。');
  await confirm(1, 'The back plate (10) has a recess (12).');
  await page.getByRole('button', { name: 'Parts list' }).click();
  const name = page.getByRole('table', { name: 'Parts list' }).getByLabel('English for 凹槽');
  await expect(name).toHaveValue('recess');
  await expectAccessible(page);
  await name.fill('indentation');
  await name.press('Enter');
  await page.getByRole('button', { name: 'Update 1 segment' }).click();
  await expect.poll(() => english(1)).toBe('The back plate (10) has an indentation (12).');
  await expect(terms.locator('.term-target').first()).toHaveText('indentation');
  await page.getByRole('status').getByRole('button', { name: 'Undo' }).click();
  await expect.poll(() => english(1)).toBe('The back plate (10) has a recess (12).');
});

test('tags go in by key, and are stepped over and deleted whole', async ({ duiyi, page }) => {
  const { english } = translateScreen(page);
  await duiyi.start();
  await duiyi.drop({
    'job.xlf':
      '<xliff version="2.0" srcLang="zh" trgLang="en"><file id="f"><unit id="1"><segment><source>含SiO<pc id="1">2</pc></source></segment></unit></file></xliff>',
  });
  await expect(page.getByRole('button', { name: 'Insert the next tag' })).toBeVisible();
  await page.keyboard.insertText('SiO⟦1⟩2⟨1⟧.');
  await expect.poll(() => english(1)).toBe('SiO⟦1⟩2⟨1⟧.');
  await page.keyboard.press('Control+A');
  await page.keyboard.insertText('SiO2');
  await page.keyboard.press('Shift+ArrowLeft');
  await page.keyboard.press('F9');
  await expect.poll(() => english(1)).toBe('SiO⟦1⟩2⟨1⟧');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('x');
  await expect.poll(() => english(1)).toBe('SiO⟦1⟩2x⟨1⟧');
  await page.keyboard.press('Delete');
  await expect.poll(() => english(1)).toBe('SiO⟦1⟩2x');
  await page.keyboard.press('Control+Z');
  await expect.poll(() => english(1)).toMatch(/2x?⟨1⟧$/);
  await page.keyboard.press('Control+End');
  await page.keyboard.press('Backspace');
  await page.keyboard.type('.');
  await expect(page.getByRole('button', { name: /Tag ⟨1⟧ is missing/ })).toBeVisible();
});

test('find, replace, go to, concordance and pre-translate', async ({ duiyi, page }) => {
  const { confirm, active, english, editor } = translateScreen(page);
  await duiyi.start();
  await duiyi.paste('背板(10)具有凹槽(12)。蓋體呈圓形。背板(10)具有凹槽(14)。');
  await confirm(1, 'The back plate (10) has a recess (12).');
  await page.getByRole('button', { name: 'Tools' }).click();
  await page.getByRole('menuitem', { name: 'Pre-translate' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Pre-translate' }).click();
  await expect.poll(() => english(3)).toBe('The back plate (10) has a recess (14).');
  await expect(page.getByRole('dialog')).toBeHidden();

  await page.keyboard.press('Control+G');
  await page.getByRole('spinbutton').fill('3');
  await page.keyboard.press('Enter');
  await expect(active).toContainText('not yet edited');
  await expect(editor).toBeFocused();

  await page.keyboard.press('Control+F');
  await page.keyboard.type('RECESS');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
  await expect(active).toHaveAttribute('aria-rowindex', '1');
  await expect(page.getByRole('search')).toContainText('1/2');
  await page.getByLabel('Replace in the English with').fill('groove');
  await page.getByRole('button', { name: 'Replace all' }).click();
  await expect.poll(() => english(3)).toBe('The back plate (10) has a groove (14).');
  await page.getByRole('search').getByRole('button', { name: 'Close' }).click();

  await page.keyboard.press('Control+K');
  await page.getByLabel('Search the memory').fill('凹槽');
  await expect(page.getByRole('list', { name: 'Concordance' })).toContainText('recess');
  await expectAccessible(page);
});

test('a draft shows its confidence and guesses, and a repair the stored English', async ({ duiyi, page }) => {
  const { active, confirm, english, matches } = translateScreen(page);
  await duiyi.start();
  await duiyi.paste(
    '所述第二弹簧(1)的硬度很高。所述第一弹簧(2)的硬度很高。所述底座上设有与所述鲸须连接的齿轮(3)。',
  );
  await confirm(1, 'The second spring (1) is really hard.');
  await expect(matches.getByRole('button').first()).toContainText(/second spring \(1\).*first spring \(2\)/);
  await page.keyboard.press('Control+1');
  await page.keyboard.press('Control+Enter');
  await expect(matches).toContainText(/Assembled draft.*\d+%/);
  await expect(matches.getByTitle('A guess')).toHaveCount(1);
  await page.keyboard.press('Control+1');
  await expect.poll(() => english(3)).toMatch(/^A gear \(3\) connected to the .* is provided on the base\.$/);
  await expect(active.locator('.guessed').first()).toBeVisible();
  await expectAccessible(page);
});

test('keys and checks keep their order while the help is slow', async ({ duiyi, page }) => {
  const { row, english, editor } = translateScreen(page);
  const held = Promise.withResolvers();
  await page.route(/memory\/matches|checks\/document/, async (route) => {
    const response = await route.fetch();
    await held.promise;
    await route.fulfill({ response });
  });
  await duiyi.start();
  await duiyi.paste('底座(1)上设有齿轮(2)。背板(3)具有凹槽(4)。');
  await expect(editor).toBeFocused();
  await page.keyboard.press('Control+1');
  await page.keyboard.press('Control+Enter');
  held.resolve();
  await expect(row(1).getByRole('img', { name: 'Confirmed' })).toBeVisible();
  expect(await english(1)).toContain('gear (2)');
  await page.unrouteAll({ behavior: 'wait' });
});
