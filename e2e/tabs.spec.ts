import { once } from 'node:events';
import { createServer } from 'node:net';
import { translateScreen } from './support/translate.ts';
import { expect, expectAccessible, test } from './support/workbench.ts';

const TEXT = '凹槽呈圓形。蓋體可拆卸。底座呈方形。';

async function openTab(context, url) {
  const tab = await context.newPage();
  await tab.goto(url);
  await expect(translateScreen(tab).editor).toBeFocused();
  return tab;
}

test('tabs follow each other, and a stale save keeps both texts', async ({ duiyi, page, context }) => {
  await duiyi.start();
  await duiyi.paste(TEXT);
  const tab = await openTab(context, duiyi.url);
  const [first, second] = [page, tab].map(translateScreen);
  await first.confirm(1, 'The recess is round.');
  await expect(second.row(1).getByRole('img', { name: 'Confirmed' })).toBeVisible();
  await expect.poll(() => second.english(1)).toBe('The recess is round.');

  await tab.route('**/documents/changes', (route) => route.abort());
  await first.confirm(2, 'The lid is detachable.');
  await second.row(2).locator('.target').click();
  await tab.keyboard.insertText('The cover comes off.');
  const choice = page.getByRole('region', { name: 'Two texts' });
  await expect(choice.getByRole('blockquote')).toHaveText(['The cover comes off.', 'The lid is detachable.']);
  await expectAccessible(page);
  await tab.unrouteAll();
  await choice.getByRole('button', { name: 'Keep the saved text' }).click();
  await expect(choice).toBeHidden();
  await expect.poll(() => second.english(2)).toBe('The lid is detachable.');
});

test('text typed while the server is away reaches the workspace', async ({ duiyi, page, context }) => {
  async function killAndType(tab, text) {
    await duiyi.stop('SIGKILL');
    await tab.keyboard.insertText(text);
    await expect(tab.getByText('Not saved.')).toBeVisible();
  }
  const expectEnglish = (tab, text) => expect.poll(() => translateScreen(tab).english(1)).toBe(text);
  await duiyi.start();
  await Promise.all([page.waitForResponse('**/settings/update'), duiyi.paste(TEXT)]);

  // The old tab is still open, and works again.
  await killAndType(page, 'The recess');
  await duiyi.serve();
  const second = await openTab(context, duiyi.url);
  await expectEnglish(second, 'The recess');
  await expect(page.getByText(/Not saved|not answering/)).toHaveCount(0);

  // The old tab has been closed.
  await killAndType(second, ' is');
  await second.close();
  await duiyi.serve();
  const third = await openTab(context, duiyi.url);
  await expectEnglish(third, 'The recess is');

  // Another program has taken the port.
  await killAndType(third, ' round.');
  const other = createServer((socket) => socket.destroy()).listen(new URL(duiyi.url).port, '127.0.0.1');
  await once(other, 'listening');
  await duiyi.serve();
  other.close();
  await third.getByRole('button', { name: 'Continue at a new address' }).click();
  await third.getByLabel('The address that Duiyi printed').fill(duiyi.url);
  const [fourth] = await Promise.all([context.waitForEvent('page'), third.keyboard.press('Enter')]);
  await expectEnglish(fourth, 'The recess is round.');
  await expect(fourth.getByRole('region', { name: 'Two texts' })).toBeHidden();
});
