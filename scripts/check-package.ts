// node scripts/check-package.ts [tarball|git]: installs Duiyi as a user would, imports a corpus and opens the workbench.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { packageFile } from '../electron/workbench/store/package-files.ts';
import { findChromium } from './chromium.ts';

const folder = mkdtempSync(join(tmpdir(), '對譯 测试 '));
// As in a user's shell: the system's own Node, and nothing that npm has set for this checkout.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(?:package|lifecycle|config_(?:local_prefix|allow))/.test(name),
    ),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((path) => !path.includes('node_modules'))
    .join(delimiter),
};
const run = (command: string, args: string[], input = '') =>
  execFileSync(command, args, { cwd: folder, env, input, encoding: 'utf8' });

function packageSource(): string {
  if (process.argv[2] === 'git') return `git+${pathToFileURL(packageFile()).href}`;
  execFileSync('npm', ['pack', '--silent', '--pack-destination', folder], { cwd: packageFile() });
  return join(folder, readdirSync(folder)[0]);
}

async function openWorkbench(duiyi: string): Promise<void> {
  const server = spawn(duiyi, ['--browser', '--no-open', '--workspace', '專利.duiyi'], {
    cwd: folder,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const lines = createInterface({ input: server.stdout })[Symbol.asyncIterator]();
    const page = await browser.newPage({ locale: 'en-US' });
    await page.goto(String((await lines.next()).value));
    await page.getByRole('button', { name: 'Open the sample' }).click();
    await page
      .getByRole('region', { name: 'Terms' })
      .getByText('light guide plate')
      .first()
      .waitFor({ timeout: 120_000 });
  } finally {
    await browser.close();
    server.kill();
    await exited;
  }
}

try {
  const source = packageSource();
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ private: true, allowScripts: { node: true, nodejieba: true } }),
  );
  run('npm', ['install', '--no-audit', '--no-fund', '--loglevel=error', source]);
  const duiyi = join(folder, 'node_modules', '.bin', 'duiyi');
  copyFileSync(packageFile('resources', 'sample', 'sample-translations.jsonl'), join(folder, '譯文 1.jsonl'));
  run(duiyi, ['import', 'corpus', '譯文 1.jsonl', '--workspace', '專利.duiyi']);
  const { targets } = JSON.parse(run(duiyi, ['suggest', '--workspace', '專利.duiyi'], '导光板\n')) as {
    targets: string[];
  };
  assert.equal(targets[0], 'light guide plate');
  await openWorkbench(duiyi);
  console.log(
    `The package installs, imports and opens under the system's Node ${run('node', ['--version']).trim()}.`,
  );
} finally {
  rmSync(folder, { recursive: true, force: true });
}
