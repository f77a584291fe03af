// node scripts/desktop/check-desktop.ts: packages Duiyi as for its installers, and runs its real main file there against
// a stand-in for Electron, with Chromium as the window. It needs a build, and Linux.
import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { build, Platform } from 'electron-builder';
import manifest from '../../package.json' with { type: 'json' };
import { packageFile } from '../../electron/workbench/store/package-files.ts';
import { findChromium } from '../chromium.ts';
import type { Happening, Order } from './electron-stand-in.ts';

const PATIENCE_MS = 120_000;
const folder = mkdtempSync(join(tmpdir(), '對譯 桌面 '));
const cleanUps: (() => unknown)[] = [];

/** The tree that an installer would carry, round an empty file in the place of Electron's binary. */
async function packagedTree(): Promise<string> {
  const electronDist = join(folder, 'electron');
  mkdirSync(join(electronDist, 'resources'), { recursive: true });
  writeFileSync(join(electronDist, 'electron'), '');
  await import('../collect-licenses.ts');
  await build({
    projectDir: packageFile(),
    targets: Platform.LINUX.createTarget('dir'),
    config: { electronDist, electronFuses: null, directories: { output: join(folder, 'release') } },
  });
  const unpacked = process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`;
  return join(folder, 'release', unpacked, 'resources', 'app');
}

function launch(tree: string) {
  const shell = fork(join(tree, manifest.main), [`--workspace=${join(folder, '專利.duiyi')}`], {
    execArgv: ['--import', new URL('use-stand-in.ts', import.meta.url).href],
    env: { ...process.env, STAND_IN_USER_DATA: folder, DUIYI_CONFIG_DIR: folder },
    cwd: folder,
  });
  cleanUps.push(() => shell.kill('SIGKILL'));
  const happened: Happening[] = [];
  shell.on('message', (happening: Happening) => happened.push(happening));
  const signal = () => AbortSignal.timeout(PATIENCE_MS);
  return {
    order: (order: Order) => shell.send(order),
    exitCode: async () => shell.exitCode ?? ((await once(shell, 'exit', { signal: signal() }))[0] as unknown),
    /** Waits for it, and gives its detail. */
    async next(wanted: Happening['what']): Promise<unknown> {
      const place = () => happened.findIndex(({ what }) => what === wanted);
      while (place() < 0) await once(shell, 'message', { signal: signal() });
      return happened.splice(place(), 1)[0].detail;
    },
    happened,
  };
}

async function showWindow(shell: ReturnType<typeof launch>): Promise<Page> {
  const url = String(await shell.next('loaded'));
  const browser = await chromium.launch({ executablePath: findChromium() });
  cleanUps.push(() => browser.close());
  const page = await browser.newPage({ locale: 'en-US' });
  page.setDefaultTimeout(PATIENCE_MS);
  await page.goto(url);
  return page;
}

async function checkDownload(shell: ReturnType<typeof launch>, page: Page): Promise<void> {
  await page.getByRole('button', { name: 'Memory', exact: true }).click();
  await page.getByRole('button', { name: 'Export' }).click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: 'TMX' }).click(),
  ]);
  assert.match(readFileSync(await download.path(), 'utf8'), /light guide plate/);
  for (const [url, cancel] of [
    [download.url(), false],
    ['https://elsewhere.invalid/', true],
  ] as const) {
    shell.order({ act: 'request', url });
    assert.deepEqual(await shell.next('requested'), { cancel });
  }
  const file = download.suggestedFilename();
  shell.order({ act: 'download', file, state: 'interrupted' });
  assert.deepEqual(await shell.next('saving'), { defaultPath: join(folder, 'documents', file) });
  assert.match(String(await shell.next('error box')), /could not be saved/);
  await page.getByRole('button', { name: 'Translate', exact: true }).click();
}

try {
  const tree = await packagedTree();
  const first = launch(tree);
  assert.partialDeepStrictEqual(await first.next('window'), {
    sandbox: true,
    nodeIntegration: false,
    hasIcon: true,
  });
  assert.match(JSON.stringify(await first.next('menu')), /"paste".*"CommandOrControl\+="/);
  const page = await showWindow(first);
  await page.getByRole('button', { name: 'Open the sample' }).click();
  await page.getByRole('region', { name: 'Terms' }).getByText('light guide plate').first().waitFor();
  await checkDownload(first, page);

  const second = launch(tree);
  assert.equal(await second.exitCode(), 0);
  assert.deepEqual(second.happened, []);
  await first.next('focused');

  await page.getByRole('textbox', { name: 'English of the active segment' }).focus();
  await page.keyboard.insertText('Typed just before quitting');
  await page.goto('about:blank');
  first.order({ act: 'close' });
  assert.equal(await first.exitCode(), 0);

  // In another browser, so that the text can have come only from the workspace.
  const reopened = await showWindow(launch(tree));
  await reopened.getByText('Typed just before quitting').first().waitFor();
  console.log('The packaged shell starts, downloads, meets a second launch and quits.');
} finally {
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}
