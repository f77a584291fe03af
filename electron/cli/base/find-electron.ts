import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import envPaths from 'env-paths';

const DOWNLOAD_TIME_MS = 10 * 60_000;
const RETRY_AFTER_MS = 30 * 24 * 3_600_000;

export interface ElectronPlaces {
  /** The folder of the `electron` package, if it is installed. */
  installed: string | undefined;
  /** Written when a download has failed. */
  failureNote: string;
}

function usualPlaces(): ElectronPlaces {
  const folders = createRequire(import.meta.url).resolve.paths('electron') ?? [];
  return {
    installed: folders
      .map((modules) => join(modules, 'electron'))
      .find((folder) => existsSync(join(folder, 'install.js'))),
    failureNote: join(envPaths('duiyi', { suffix: '' }).cache, 'electron-download-failed'),
  };
}

function binaryIn(installed: string): string | undefined {
  const note = join(installed, 'path.txt');
  const path = existsSync(note) ? join(installed, 'dist', readFileSync(note, 'utf8')) : undefined;
  return path && existsSync(path) ? path : undefined;
}

/** The path of Electron's binary, which its package fetches once. A failed download is not tried at every launch. */
export function findElectron(
  tryAgain: boolean,
  { installed, failureNote } = usualPlaces(),
): string | undefined {
  if (!installed) return undefined;
  const failedAt = statSync(failureNote, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (binaryIn(installed) || (!tryAgain && Date.now() - failedAt < RETRY_AFTER_MS))
    return binaryIn(installed);

  // Written first, so that a download that the user gives up on counts as failed.
  mkdirSync(dirname(failureNote), { recursive: true });
  writeFileSync(failureNote, '');
  console.error(
    "Downloading Electron for Duiyi's window: over 100 MB, once. To use a browser instead, press Ctrl+C and start again.",
  );
  spawnSync(process.execPath, [join(installed, 'install.js')], {
    stdio: ['ignore', process.stderr, process.stderr],
    timeout: DOWNLOAD_TIME_MS,
  });
  return binaryIn(installed);
}
