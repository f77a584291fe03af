import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { packageFile } from '../../workbench/store/package-files.ts';

const DOWNLOAD_TIME_MS = 5 * 60_000;

/** The path of Electron's binary. Its package fetches it on first use, noisily, so that runs in a process apart. */
export function findElectron(): string | undefined {
  const { status, stdout } = spawnSync(process.execPath, ['--print', "require('electron')"], {
    cwd: packageFile(),
    encoding: 'utf8',
    timeout: DOWNLOAD_TIME_MS,
  });
  const path = status === 0 ? stdout.trim().split('\n').at(-1) : undefined;
  return path && existsSync(path) ? path : undefined;
}
