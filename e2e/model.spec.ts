import { startActingServer } from '../electron/workbench/assist/model-server/testing.ts';
import { expect, expectAccessible, test } from './support/workbench.ts';

const ANSWERS = {
  底座: 'A guide rod (3) is provided on the base (1).',
  盖板: 'The cover is fixed on the guide rod (3).',
  弹簧: 'The spring (4) propels the cover (2).',
  所述: 'The cover (2) is fixed on the housing (1).',
};

test('a model is set up with consent, drafts ahead, rewrites the rest and pre-translates', async ({
  duiyi,
  page,
}) => {
  const server = await startActingServer({
    isOllama: true,
    models: [{ name: 'near' }, { name: 'far', remote_host: 'https://cloud.invalid' }],
    reply: ({ messages }) =>
      messages.length > 1
        ? ' carries a guide rod (3).'
        : ANSWERS[messages[0].content.split('\n').at(-1).slice(0, 2)],
  });
  try {
    await duiyi.start();
    await duiyi.paste('底座(1)上设有导向杆(3)。\n盖板(2)固定在导向杆(3)上。\n弹簧(4)推动盖板(2)。');
    const panel = page.getByRole('region', { name: 'The model’s draft' });
    await expect(panel).toBeHidden();

    await page.keyboard.press('Alt+0');
    await page.getByRole('button', { name: 'Model server…' }).click();
    const dialog = page.getByRole('dialog', { name: 'Model server' });
    await dialog.getByLabel('Address').fill(server.url);
    expect(server.headers).toEqual([]);
    await dialog.getByRole('button', { name: 'List the models' }).click();
    await dialog.getByRole('combobox', { name: 'Model' }).selectOption('far');
    await expect(dialog.getByRole('button', { name: 'Save' })).toBeDisabled();
    await dialog.getByLabel('leave this computer for cloud.invalid').check();
    await dialog.getByRole('button', { name: 'Test' }).click();
    await expect(dialog.getByRole('status')).toContainText('It works');
    await expectAccessible(page);
    await dialog.getByRole('button', { name: 'Save' }).click();
    await expect(dialog).toBeHidden();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('contentinfo')).toContainText('Text goes to cloud.invalid');

    await expect(panel.getByRole('button', { name: ANSWERS.底座 })).toBeVisible();
    await expect.poll(() => server.chats.length).toBe(4);
    const segments = page.getByRole('table', { name: 'Segments' });
    await page.keyboard.press('F6');
    await page.keyboard.type('The base (1)');
    await page.keyboard.press('Control+Shift+Enter');
    await expect(segments).toContainText('The base (1) carries a guide rod (3).');
    await page.keyboard.press('Control+Enter');
    await expect(panel).toContainText('The cover (2) is fixed on the guide rod (3).');
    await page.keyboard.type('The cover (2) on the guide rod (3).');
    for (let i = 0; i < ' on the guide rod (3).'.length; i++) await page.keyboard.press('ArrowLeft');
    await page.keyboard.type(' is f');
    await expect(page.locator('.ghost-text-decoration, .ghost-text').first()).toContainText('ixed');
    await page.keyboard.press('Tab');
    await expect(segments).toContainText('The cover (2) is fixed on the guide rod (3).');

    await page.keyboard.press('F1');
    await page.getByRole('option', { name: 'Pre-translate' }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Pre-translate' }).click();
    await expect(segments).toContainText(ANSWERS.弹簧);
    await expect(segments.getByTitle('The model’s draft')).toHaveCount(1);
    expect(server.chats).toHaveLength(5);
  } finally {
    await server.close();
  }
});
