import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';

const LAUNCHER = join(import.meta.dirname, '../../bin/duiyi.js');

/** The built program on a workspace of its own, with its real server and SQLite. */
class Workbench {
  folder = mkdtempSync(join(tmpdir(), 'duiyi-e2e-'));
  workspace = join(this.folder, 'test.duiyi');
  page;
  url;
  #server;

  constructor(page) {
    this.page = page;
  }

  /** Starts the server, and shows it on the given screen. */
  async start(screen?) {
    await this.serve();
    await this.page.goto(this.url);
    await expect(this.page.locator('#root > *').first()).toBeVisible();
    if (screen) await this.show(screen);
  }

  /** Starts the server alone. */
  async serve() {
    this.#server = spawn(
      process.execPath,
      [LAUNCHER, '--browser', '--no-open', '--workspace', this.workspace],
      { stdio: ['ignore', 'pipe', 'inherit'], env: { ...process.env, DUIYI_CONFIG_DIR: this.folder } },
    );
    const lines = createInterface({ input: this.#server.stdout })[Symbol.asyncIterator]();
    this.url = (await lines.next()).value;
    expect(this.url, 'the address that the server prints').toBeDefined();
  }

  async stop(signal = 'SIGTERM') {
    const server = this.#server;
    if (!server || server.exitCode !== null || server.signalCode !== null) return;
    server.kill(signal);
    await once(server, 'exit');
  }

  /** Kills the program without warning, and starts it again. */
  async killAndRestart(screen?) {
    await this.stop('SIGKILL');
    await this.start(screen);
  }

  show(screen) {
    return this.page.getByRole('navigation').getByRole('button', { name: screen, exact: true }).click();
  }

  /** Runs a command on the same workspace, and gives its JSON lines. */
  cli(args, input = '') {
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [LAUNCHER, ...args, '--workspace', this.workspace],
      { input, encoding: 'utf8', maxBuffer: 2 ** 28 },
    );
    expect(status, stderr).toBe(0);
    return stdout
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  }

  /** Drops files, given as `{ name: text or bytes }`, on the window or on one element. */
  async drop(files, target = this.page.getByRole('main')) {
    const encoded = Object.entries(files).map(([name, content]) => [
      name,
      Buffer.from(content).toString('base64'),
    ]);
    const dataTransfer = await this.page.evaluateHandle((entries) => {
      const transfer = new DataTransfer();
      for (const [name, base64] of entries)
        transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
      return transfer;
    }, encoded);
    await target.dispatchEvent('drop', { dataTransfer });
  }

  async openSample() {
    await this.page.getByRole('button', { name: 'Open the sample' }).click();
    await expect(this.page.getByRole('table', { name: 'Segments' })).toBeVisible();
  }

  /** Pastes a document from the first screen, and waits for the editor. */
  async paste(text) {
    await this.page.getByRole('button', { name: 'Paste a patent' }).click();
    await this.page.getByLabel('Chinese or Japanese text').fill(text);
    await this.page.getByRole('button', { name: 'Start translating' }).click();
    await expect(this.page.getByRole('textbox', { name: 'English of the active segment' })).toBeFocused();
  }
}

/** `duiyi` is not started yet, so that a test can fill its workspace first. An unexpected failure on screen, a breach of the content policy or a request to another host fails the test. */
export const test = base.extend({
  duiyi: async ({ page }, use) => {
    const faults = [];
    page.on(
      'console',
      (message) => /Content.Security.Policy/i.test(message.text()) && faults.push(message.text()),
    );
    page.on(
      'request',
      (request) => /^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url()) && faults.push(request.url()),
    );
    const workbench = new Workbench(page);
    await use(workbench);
    const unexpected = await page.getByText('Unexpected failure').allTextContents();
    await workbench.stop();
    rmSync(workbench.folder, { recursive: true, force: true });
    expect([...faults, ...unexpected]).toEqual([]);
  },
});

export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(
    serious.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    ),
  ).toEqual([]);
}

export { expect };
