// node scripts/check-package.ts [tarball|git]: installs Duiyi as a user with no compiler would, and translates with it.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { packageFile } from '../electron/workbench/store/package-files.ts';
import { findChromium, findOnPath } from './chromium.ts';

const folder = mkdtempSync(join(tmpdir(), '對譯 测试 '));

/** A folder with the system's own Node and npm, the little that npm needs, and no compiler or Python. */
function barePath(): string {
  process.env.PATH = process.env.PATH?.split(delimiter)
    .filter((path) => !path.includes('node_modules'))
    .join(delimiter);
  const tools = join(folder, 'tools');
  mkdirSync(tools);
  for (const tool of ['node', 'npm', 'sh', 'git']) {
    const path = findOnPath(tool);
    if (path) symlinkSync(path, join(tools, tool));
  }
  return tools;
}

const source = packageSource();
// As in a user's shell, with nothing that npm has set for this checkout.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(?:npm_(?:package|lifecycle|config_(?:local_prefix|allow))|DUIYI_SEGMENTER)/.test(name),
    ),
  ),
  PATH: barePath(),
  // nodejieba then does not ask its publisher for a binary.
  npm_config_build_from_source: 'nodejieba',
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
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ private: true, allowScripts: { node: true, nodejieba: true } }),
  );
  run('npm', ['install', '--no-audit', '--no-fund', '--loglevel=error', source]);
  assert.ok(!existsSync(join(folder, 'node_modules', 'nodejieba', 'build', 'Release', 'nodejieba.node')));
  const duiyi = join(folder, 'node_modules', '.bin', 'duiyi');
  copyFileSync(packageFile('resources', 'sample', 'sample-translations.jsonl'), join(folder, '譯文 1.jsonl'));
  run(duiyi, ['import', 'corpus', '譯文 1.jsonl', '--workspace', '專利.duiyi']);
  const { targets } = JSON.parse(run(duiyi, ['suggest', '--workspace', '專利.duiyi'], '导光板\n')) as {
    targets: string[];
  };
  assert.equal(targets[0], 'light guide plate');
  const claim = { id: 'a', source: '一种背光模组，包括导光板。' };
  writeFileSync(join(folder, '原文.jsonl'), JSON.stringify(claim));
  assert.match(
    run(duiyi, ['draft', '原文.jsonl', '--workspace', '專利.duiyi']),
    /"draft":"A backlight module.*light guide plate/,
  );
  await openWorkbench(duiyi);
  console.log(
    `The package installs with no compiler, and translates, under the system's Node ${run('node', ['--version']).trim()}.`,
  );
} finally {
  rmSync(folder, { recursive: true, force: true });
}
