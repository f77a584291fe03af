// Gets what the tests need besides npm packages: Chromium, CJK fonts and xmllint.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findChromium, findOnPath } from './chromium.ts';

const run = (command: string) =>
  spawnSync(command, {
    shell: true,
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  }).status === 0;

const hasBrowser = () => findChromium() !== undefined || existsSync(chromium.executablePath());

if (process.getuid?.() === 0 && findOnPath('apt-get')) {
  const missing = [
    !hasBrowser() && 'chromium',
    !existsSync('/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc') && 'fonts-noto-cjk',
    !findOnPath('xmllint') && 'libxml2-utils',
  ].filter(Boolean);
  if (missing.length > 0)
    run(`apt-get update -qq && apt-get install -y -qq --no-install-recommends ${missing.join(' ')}`);
}

if (!hasBrowser() && !run('npx playwright install chromium')) {
  console.error('The browser tests need Chromium or Chrome. Install one, or name it in DUIYI_CHROMIUM.');
  process.exitCode = 1;
}
