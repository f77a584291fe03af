import { translateScreen } from './support/translate.ts';
import { expect, expectAccessible, test } from './support/workbench.ts';

// All text here is invented.

test('a long claim keeps its caret and its next words in view, and splits into clauses', async ({
  duiyi,
  page,
}) => {
  const { active, row, terms, editor, english } = translateScreen(page);
  const signs = Array.from({ length: 40 }, (_, n) => 2 * n + 10);
  await duiyi.start();
  await duiyi.paste(
    `【請求項1】${signs.map((n) => `殼體(${n})連接於彈簧(${n + 1})，`).join('')}馬達(99)驅動齒輪(98)。`,
  );
  await expect(active).toHaveAttribute('aria-rowindex', '2');
  expect(await english(1)).toBe('[Claim 1]');
  await page.keyboard.insertText(
    signs.map((n) => `a housing (${n}) is connected to a spring (${n + 1}), `).join(''),
  );
  await expect(active.locator('.next-words')).toHaveText('馬達');
  for (const shown of [active.locator('.next-words'), active.locator('.cursor'), terms.locator('.is-next')])
    await expect(shown).toBeInViewport();

  await page.keyboard.press('Alt+K');
  await expect(row(3).locator('.source')).toHaveText('殼體(12)連接於彈簧(13)，');
  await page.keyboard.press('Alt+ArrowDown');
  await page.keyboard.insertText('zq.');
  await page.keyboard.press('Alt+ArrowDown');
  await page.keyboard.press('Tab');
  await expect(editor).toBeFocused();
  await page.keyboard.press('Alt+ArrowUp');
  await expect.poll(() => english(3)).toBe('zq.');
  await page.keyboard.press('Control+Z');
  await expect.poll(() => english(3)).toBe('');
});

test('segments are filtered, changed in bulk and replaced in, with the user’s own keys', async ({
  duiyi,
  page,
}) => {
  const { english, confirm } = translateScreen(page);
  const undo = () => page.getByRole('status').getByRole('button', { name: 'Undo' }).click();
  await duiyi.start();
  await duiyi.paste('銷固定主軸。蓋體呈圓形。銷固定主軸。');
  await confirm(1, 'A pin fixes the spindle.');
  await page.keyboard.press('Control+L');
  await page.keyboard.insertText('主軸');
  await expect(page.locator('.segment-number')).toHaveText(['1', '3']);
  await page.keyboard.press('Alt+A');
  await expectAccessible(page);
  await page.keyboard.press('Control+Enter');
  await expect(page.getByText('2/3 confirmed')).toBeVisible();

  await page.keyboard.press('Control+F');
  await page.keyboard.insertText('pin');
  await page.getByLabel('Replace in the English with').fill('anchor');
  await page.getByRole('button', { name: 'Replace all' }).click();
  await expect(page.getByRole('dialog')).toContainText('sanchordle');
  await page.keyboard.press('Escape');
  await page.getByRole('search').getByRole('button', { name: 'Whole words' }).click();
  await page.getByRole('button', { name: 'Replace all' }).click();
  await expect.poll(() => english(1)).toBe('An anchor fixes the spindle.');
  await undo();
  await expect(page.getByText('2/3 confirmed')).toBeVisible();

  await page.keyboard.press('Alt+0');
  await page.getByRole('button', { name: 'Change the keys…' }).click();
  await page.getByRole('button', { name: 'Alt+C' }).click();
  await page.keyboard.press('F2');
  await expect(page.getByRole('button', { name: 'F2' })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.keyboard.press('F6');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('F2');
  await page.keyboard.press('Control+Enter');
  await page.getByRole('button', { name: 'Update the repeats' }).click();
  await expect.poll(() => english(1)).toBe('A pin fixes the Spindle.');
});

test('a runaway pattern is given up, and the next one finds', async ({ duiyi, page }) => {
  await duiyi.start();
  await duiyi.paste('燈座設有凹槽。');
  await page.keyboard.insertText('The lamp holder is provided with a recess in which the lampshade sits.');
  await page.keyboard.press('Control+f');
  await page.getByRole('button', { name: 'Regular expression' }).click();
  const field = page.getByLabel('Find in the document');
  await field.fill(String.raw`(\w+ ?)*!`);
  await expect(page.getByText('This pattern takes too long')).toBeVisible();
  await field.fill(String.raw`lamp\w*`);
  await expect(page.getByText('2 found')).toBeVisible();
});

test('text pasted from Word keeps its values, as a source and as English', async ({
  duiyi,
  page,
  context,
}) => {
  const { row, english, editor } = translateScreen(page);
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  async function paste(html) {
    await page.evaluate(
      (markup) =>
        navigator.clipboard.write([
          new ClipboardItem({ 'text/html': markup, 'text/plain': markup.replace(/<.*?>/g, '') }),
        ]),
      html,
    );
    await page.keyboard.press('ControlOrMeta+V');
  }
  await duiyi.start();
  await page.getByRole('button', { name: 'Paste a patent' }).click();
  await paste(
    '<p>压力为10<sup>3</sup>Pa。</p><p>厚度为<s>4</s>5<span style="font-family:Symbol">m</span>m。</p>',
  );
  await page.getByRole('button', { name: 'Start translating' }).click();
  await expect(row(1)).toContainText('压力为10³Pa。');
  await expect(row(2)).toContainText('厚度为[[4]]5μm。');
  await expect(editor).toBeFocused();
  await paste('It is 10<span style="vertical-align:super">3</span> Pa.');
  await expect.poll(() => english(1)).toBe('It is 10³ Pa.');
  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByRole('menuitem', { name: 'Copy the English' }).click();
  await page.getByRole('button', { name: /anyway/ }).click();
  await expect(page.getByText('The English is on the clipboard.')).toBeVisible();
  expect(
    await page.evaluate(async () =>
      (await (await navigator.clipboard.read())[0].getType('text/html')).text(),
    ),
  ).toContain('10<sup>3</sup> Pa');
});
