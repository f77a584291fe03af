import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { companionFolder } from './companion-folder.ts';

// `home` is the workspace that Duiyi was started with. It keeps the list of the others.

export const WORKSPACE_EXTENSION = '.duiyi';

export const workspaceName = (file: string) => basename(file, WORKSPACE_EXTENSION);

const listFile = (home: string) => join(companionFolder(home, 'workspaces'), 'opened.txt');

/** The last first. One on a disk that is not plugged in stays on the list. */
const opened = (home: string) =>
  existsSync(listFile(home)) ? readFileSync(listFile(home), 'utf8').split('\n') : [];

export function noteOpened(home: string, file: string): void {
  writeFileSync(listFile(home), [...new Set([file, ...opened(home)])].join('\n'));
}

export const lastOpened = (home: string) => opened(home).slice(0, 1).find(existsSync) ?? home;

/** Those that have been switched to, and those in the folder of `home`. */
export function knownWorkspaces(home: string): string[] {
  const beside = readdirSync(dirname(home))
    .filter((name) => name.endsWith(WORKSPACE_EXTENSION))
    .map((name) => join(dirname(home), name));
  return [...new Set([home, ...beside, ...opened(home)])].filter(existsSync);
}
