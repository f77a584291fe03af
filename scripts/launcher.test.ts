import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { expect, it } from 'vitest';
import { isFitNode } from '../bin/choose-node.js';
import { packageFile } from '../electron/workbench/store/package-files.ts';
import { testFolder } from '../electron/workbench/testing.ts';

it.each([
  ['22.13.0', '9', 'linux', false],
  ['22.14.0', '10', 'win32', true],
  ['23.11.0', '10', 'win32', false],
  ['24.13.0', '10', 'win32', false],
  ['24.13.0', '10', 'linux', true],
  ['24.13.1', '10', 'win32', true],
])('takes Node %s with Node-API %s on %s as fit: %s', (node, napi, platform, isFit) => {
  expect(isFitNode({ node, napi }, platform)).toBe(isFit);
});

it('explains a native crash', () => {
  const folder = testFolder();
  cpSync(packageFile('bin'), join(folder, 'bin'), { recursive: true });
  mkdirSync(join(folder, 'dist', 'node'), { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(folder, 'dist', 'node', 'cli.js'), "process.kill(process.pid, 'SIGSEGV');");
  const { status, stderr } = spawnSync(process.execPath, [join(folder, 'bin', 'duiyi.js')], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([1, expect.stringContaining('Duiyi was stopped (SIGSEGV)')]);
});

it.runIf(process.platform === 'linux')(
  'opens a workspace that is named alone, in the browser if the window dies',
  async () => {
    const folder = testFolder();
    const [electron, browser] = [join(folder, 'electron'), join(folder, 'browser')];
    writeFileSync(electron, '#!/bin/sh\nexit 127\n', { mode: 0o755 });
    writeFileSync(browser, '#!/bin/sh\n', { mode: 0o755 });
    const duiyi = spawn(process.execPath, [packageFile('electron', 'cli', 'main.ts'), '專利.duiyi'], {
      cwd: folder,
      env: { PATH: process.env.PATH, HOME: folder, DUIYI_ELECTRON: electron, BROWSER: browser },
    });
    const [address] = await once(createInterface({ input: duiyi.stdout }), 'line');
    const { status } = await fetch(address);
    duiyi.kill();
    expect(await text(duiyi.stderr)).toContain('The window ended unexpectedly (127)');
    expect([status, existsSync(join(folder, '專利.duiyi'))]).toEqual([200, true]);
  },
);
