import { writeFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { translateScreen } from './support/translate.ts';
import { expect, expectAccessible, test } from './support/workbench.ts';

const TEXT = '凹槽呈圓形。蓋體可拆卸。底座呈方形。';

test('a kill or a closed page loses no confirmed segment, decision or draft', async ({ duiyi, page }) => {
  const { confirm, english, terms, row } = translateScreen(page);
  await duiyi.start();
  await duiyi.paste(TEXT);
  await terms.getByRole('button', { name: 'Accept 凹槽 → recess' }).click();
  await expect(terms).toContainText('approved');
  await confirm(1, 'The recess is round.');
  const saved = page.waitForResponse('**/saveDraft');
  await page.keyboard.insertText('The lid is');
  await saved;

  await duiyi.killAndRestart();
  await expect(row(1).getByRole('img', { name: 'Confirmed' })).toBeVisible();
  await expect.poll(() => english(2)).toBe('The lid is');
  expect(duiyi.cli(['suggest'], '凹槽\n')[0].targets[0]).toBe('recess');

  const stored = () => {
    const db = new Database(duiyi.workspace);
    const targets = db.prepare('SELECT target FROM segments ORDER BY id').pluck().all();
    db.close();
    return targets[1];
  };
  await page.keyboard.insertText(' detachable');
  await page.goto('about:blank');
  await expect.poll(stored).toBe('The lid is detachable');
});

test('a failed save is shown, the text kept, and saved when it can be', async ({ duiyi, page }) => {
  const { english, row } = translateScreen(page);
  await duiyi.start();
  await duiyi.paste(TEXT);
  const other = new Database(duiyi.workspace);
  other.exec('BEGIN IMMEDIATE');
  await page.keyboard.insertText('The recess is round.');
  await page.keyboard.press('Control+Enter');
  await expect(page.getByRole('alert').filter({ hasText: 'Not saved' })).toContainText(
    'locked the workspace',
  );
  expect(await english(1)).toBe('The recess is round.');
  await expect(row(1).getByRole('img', { name: 'Confirmed' })).toBeHidden();
  other.close();
  await expect(row(1).getByRole('img', { name: 'Confirmed' })).toBeVisible();
  await expect(page.getByText('Not saved')).toBeHidden();
});

test('keys pressed during input-method composition do nothing to the segment', async ({ duiyi, page }) => {
  const { english, row } = translateScreen(page);
  await duiyi.start();
  await duiyi.paste(TEXT);
  await page.keyboard.insertText('The ');
  const browser = await page.context().newCDPSession(page);
  const compose = (text) =>
    browser.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
  // An input method takes the key for itself: the page sees it go down, and no character comes of it.
  const press = (key, windowsVirtualKeyCode, modifiers = 0) =>
    browser.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key,
      code: key,
      windowsVirtualKeyCode,
      modifiers,
    });
  await compose('おう');
  for (const key of [
    ['Enter', 229],
    ['Enter', 229, 2],
    ['Enter', 13, 2],
    ['Escape', 229],
    ['Escape', 27],
    ['ArrowDown', 229],
  ])
    await press(...key);
  await browser.send('Input.insertText', { text: '凹' });
  await expect.poll(() => english(1)).toBe('The 凹');
  await expect(row(1)).toHaveAttribute('aria-current', 'true');
  await expect(page.getByText('0/3 confirmed')).toBeVisible();

  await page.keyboard.press('Control+E');
  await expect(page.getByLabel('Source term')).toBeFocused();
  await compose('あ');
  await press('Escape', 27);
  await expect(page.getByRole('dialog')).toBeVisible();
});

test('a damaged workspace says so, and a backup is restored from the screen', async ({ duiyi, page }) => {
  const { confirm, english } = translateScreen(page);
  await duiyi.start();
  await duiyi.paste(TEXT);
  await confirm(1, 'The recess is round.');
  await page.getByRole('button', { name: 'Backups' }).click();
  await page.getByRole('button', { name: 'Back up now' }).click();
  await expect(page.getByRole('cell', { name: 'Made by hand' })).toBeVisible();
  await expectAccessible(page);
  await duiyi.stop();

  writeFileSync(duiyi.workspace, 'scrambled '.repeat(1000));
  await duiyi.start();
  await expect(page.getByRole('paragraph').getByText('The workspace is damaged')).toBeVisible();
  await page.getByRole('button', { name: 'Backups' }).click();
  await page.getByRole('button', { name: 'Restore' }).click();
  await page
    .getByRole('dialog', { name: /Go back to/ })
    .getByRole('button', { name: 'Restore' })
    .click();
  await expect(page.getByText('1/3 confirmed')).toBeVisible();
  await expect.poll(() => english(1)).toBe('The recess is round.');
});
