import { expect, expectAccessible, test } from './support/workbench.ts';

test('a client takes a document into its memory, and another workspace starts empty', async ({
  duiyi,
  page,
}) => {
  const dialog = (name) => page.getByRole('dialog', { name, exact: true });
  await duiyi.start();
  await duiyi.paste('閥體(1)的內部設有閥芯(2)。風扇(3)轉動。');
  await page.getByRole('heading', { level: 1 }).getByRole('button').click();
  await dialog('Document').getByLabel('Client').selectOption('new');
  await dialog('New client').getByLabel('Name').fill('North Office');
  await expectAccessible(page);
  await dialog('New client').getByRole('button', { name: 'Save' }).click();
  await expect(dialog('New client')).toBeHidden();
  await dialog('Document').getByLabel('Due').fill('2001-05-02');
  await dialog('Document').getByRole('button', { name: 'Save' }).click();
  await expect(dialog('Document')).toBeHidden();

  await page.keyboard.press('F6');
  await page.keyboard.insertText('A valve core (2) is provided inside a valve body (1).');
  await page.keyboard.press('Control+Enter');
  await expect(page.getByText('1/2 confirmed')).toBeVisible();
  await page.keyboard.press('Alt+Home');
  await page.getByLabel('Search the documents').fill('north');
  await expect(page.getByRole('row', { name: /North Office.*1\/2.*Overdue/ })).toBeVisible();

  await duiyi.show('Memory');
  await page.getByRole('tab', { name: 'Memories' }).click();
  await expect(page.getByRole('row', { name: /^North Office North Office 1 / })).toBeVisible();

  await duiyi.show('Translate');
  await page.getByRole('button', { name: 'Workspace: test' }).click();
  await page.getByRole('button', { name: 'New workspace' }).click();
  await dialog('New workspace').getByLabel('Name').fill('南方');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: 'Workspace: 南方' })).toBeVisible();
  await expect(page.getByRole('table', { name: 'Documents' })).toBeHidden();
  await page.getByRole('button', { name: 'Workspace: 南方' }).click();
  await page.getByRole('button', { name: 'Switch to test' }).click();
  await expect(page.getByRole('row', { name: /North Office/ })).toBeVisible();
});
