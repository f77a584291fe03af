// Gets what the tests need besides npm packages: Chromium, CJK fonts, xmllint, Tesseract's language data and PostgreSQL.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findScanData } from '../electron/workbench/tasks/language-data/scan-data.ts';
import { findPostgres, OWN_POSTGRES } from '../electron/workbench/tasks/team/testing.ts';
import { SCAN_LANGS } from '../shared/pictures.ts';
import { findChromium, findOnPath } from './chromium.ts';

const run = (command: string) =>
  spawnSync(command, {
    shell: true,
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  }).status === 0;

const hasBrowser = () => findChromium() !== undefined || existsSync(chromium.executablePath());

if (process.getuid?.() === 0 && findOnPath('apt-get')) {
  const scanData = findScanData();
  const missing = [
    !hasBrowser() && 'chromium',
    !existsSync('/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc') && 'fonts-noto-cjk',
    !findOnPath('xmllint') && 'libxml2-utils',
    ...['chi-sim', 'chi-tra', 'jpn'].map((code, i) => !scanData[SCAN_LANGS[i]] && `tesseract-ocr-${code}`),
    !findOnPath('openssl') && 'openssl',
  ].filter(Boolean);
  if (missing.length > 0)
    run(`apt-get update -qq && apt-get install -y -qq --no-install-recommends ${missing.join(' ')}`);
}

if (!findPostgres() && process.getuid?.() === 0 && findOnPath('apt-get')) {
  // The tests start a server of their own, so Debian's is neither made nor started.
  run(`apt-get update -qq && apt-get install -y -qq --no-install-recommends postgresql-common &&
    echo 'create_main_cluster = false' >> /etc/postgresql-common/createcluster.conf &&
    apt-get install -y -qq --no-install-recommends postgresql`);
}
if (!findPostgres() && findOnPath('micromamba'))
  run(`micromamba create -y -q -p "${OWN_POSTGRES}" -c conda-forge postgresql`);
if (!findPostgres()) {
  console.error(
    'The team tests need PostgreSQL 13 or later. Install it, with initdb on the PATH, or install micromamba.',
  );
  process.exitCode = 1;
}

for (const lang of SCAN_LANGS.filter((each) => each !== 'en' && !findScanData()[each])) {
  console.error(
    `The tests of scans need Tesseract's data: node bin/duiyi.js import scan-data ${lang} --download`,
  );
  process.exitCode = 1;
}

if (!hasBrowser() && !run('npx playwright install chromium')) {
  console.error('The browser tests need Chromium or Chrome. Install one, or name it in DUIYI_CHROMIUM.');
  process.exitCode = 1;
}
