import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { _electron as electron, expect, test } from '@playwright/test';

const ROOT = join(import.meta.dirname, '..');
// Written when the binary has been fetched; importing 'electron' would try to fetch it.
const installed = existsSync(join(ROOT, 'node_modules', 'electron', 'path.txt'));

test.skip(!installed && !process.env.DUIYI_REQUIRE_ELECTRON, "Electron's binary is not installed");

test('the window is sandboxed, opens no other, and keeps a draft typed just before quitting', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'duiyi-desktop-'));
  const args = [
    ROOT,
    `--workspace=${join(folder, 'test.duiyi')}`,
    `--user-data-dir=${join(folder, 'profile')}`,
    '--lang=en-US',
  ];

  const first = await electron.launch({ args });
  const page = await first.firstWindow();
  await page.getByRole('button', { name: 'Open the sample' }).click();
  await expect(page.getByRole('region', { name: 'Terms' })).toContainText('light guide plate');
  expect(await page.evaluate(() => [typeof require, typeof process, window.open('/')])).toEqual([
    'undefined',
    'undefined',
    null,
  ]);
  const roles = await first.evaluate(({ Menu }) =>
    Menu.getApplicationMenu().items.flatMap(({ submenu }) => submenu.items.map(({ role }) => role)),
  );
  expect(roles).toEqual(expect.arrayContaining(['cut', 'copy', 'paste']));
  await page.keyboard.press('F6');
  await page.keyboard.type('A lighting module');
  await first.close();

  const second = await electron.launch({ args });
  await expect((await second.firstWindow()).locator('.segment').first()).toContainText('A lighting module');
  await second.close();
  rmSync(folder, { recursive: true, force: true });
});
