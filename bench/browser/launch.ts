import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout as delay } from 'node:timers/promises';
import { chromium, type Page } from '@playwright/test';
import { packageFile } from '../../electron/workbench/store/package-files.ts';
import { findChromium } from '../../scripts/chromium.ts';

const BROWSER_SETTLING_MS = 1500;

export interface Launched {
  page: Page;
  launcherId: number;
  /** Milliseconds since the launch. */
  until: { typing: number; terms: number; matches: number };
}

/** Runs `work` on the whole program in Chromium, which is started first: its own launch is not timed. */
export async function whileLaunched<T>(
  workspace: string,
  work: (launched: Launched) => T | Promise<T>,
): Promise<T> {
  const browser = await chromium.launch({ executablePath: findChromium() });
  const page = await browser.newPage({ locale: 'en-US', viewport: { width: 1280, height: 720 } });
  await page.addInitScript({ path: packageFile('bench', 'browser', 'page-timing.js') });
  await delay(BROWSER_SETTLING_MS);

  const launchedAt = performance.now();
  async function untilShown(selector: string): Promise<number> {
    await page.evaluate(`timing.shown('${selector}')`);
    return Math.round(performance.now() - launchedAt);
  }

  const args = [packageFile('bin', 'duiyi.js'), '--browser', '--no-open', '--workspace', workspace];
  const server = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [url] = (await once(createInterface({ input: server.stdout }), 'line')) as [string];
    await page.goto(url, { waitUntil: 'commit' });
    const until = {
      typing: await untilShown('.segment-editor :focus'),
      terms: await untilShown('.term-entry'),
      matches: await untilShown('.match'),
    };
    return await work({ page, launcherId: server.pid!, until });
  } finally {
    await browser.close();
    server.kill();
    await once(server, 'exit');
  }
}
