import fs, { readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { afterEach, expect, it, vi } from 'vitest';
import { writeWholeFile } from '../../formats/base/files.ts';
import { listDocuments, pasteDocument } from '../data/documents/documents.ts';
import { testWorkspace } from '../testing.ts';
import { backUp, backupFile, isBackupDue, listBackups } from './backups.ts';
import { isDamage } from './failures.ts';
import { restoreBackup } from './restore.ts';
import { openWorkspace } from './workspace.ts';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

function namesIn(file) {
  const db = openWorkspace(file);
  const names = listDocuments(db).map(({ name }) => name);
  db.close();
  return names.sort();
}

function backedUpWorkspace() {
  const db = testWorkspace();
  pasteDocument(db, { name: 'first', text: '一種燈具。' });
  const name = backUp(db, 'manual');
  pasteDocument(db, { name: 'second', text: '一種夾具。' });
  return { db, file: db.name, name };
}

it('backs up daily once there is work, and rotates only the automatic ones', () => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2026-03-01T09:00:00Z') });
  expect(isBackupDue(testWorkspace())).toBe(false);
  const { db } = backedUpWorkspace();
  for (let day = 2; day <= 8; day++) {
    vi.setSystemTime(new Date(`2026-03-0${day}T09:00:00Z`));
    expect(isBackupDue(db)).toBe(true);
    backUp(db, 'automatic');
    expect(isBackupDue(db)).toBe(false);
  }
  expect(listBackups(db.name).map(({ at, reason }) => `${at.slice(8, 10)} ${reason}`)).toEqual([
    '08 automatic',
    '07 automatic',
    '06 automatic',
    '05 automatic',
    '04 automatic',
    '01 manual',
  ]);
});

it('restores, and can go back on it', () => {
  const { db, file, name } = backedUpWorkspace();
  db.close();
  restoreBackup(file, name);
  expect(namesIn(file)).toEqual(['first']);
  restoreBackup(file, listBackups(file).find(({ reason }) => reason === 'restore').name);
  expect(namesIn(file)).toEqual(['first', 'second']);
});

it('restores over a damaged workspace, and keeps that too', () => {
  const { db, file, name } = backedUpWorkspace();
  db.close();
  writeFileSync(file, 'scrambled '.repeat(500));
  restoreBackup(file, name);
  expect(namesIn(file)).toEqual(['first']);
  expect(readFileSync(backupFile(file, listBackups(file)[0].name), 'utf8')).toMatch(/^scrambled/);
});

it('refuses an unknown or damaged backup, and a workspace still in use', () => {
  const { db, file, name } = backedUpWorkspace();
  expect(() => restoreBackup(file, '../../test.duiyi')).toThrow('There is no backup');
  expect(() => restoreBackup(file, name)).toThrow('locked');
  db.close();
  writeFileSync(backupFile(file, name), readFileSync(backupFile(file, name)).fill(7, 8192));
  expect(() => restoreBackup(file, name)).toThrow('this backup is damaged');
  expect(namesIn(file)).toEqual(['first', 'second']);
});

it('reports a backup or a workspace that is cut anywhere, and leaves it as it is', () => {
  const { db, file, name } = backedUpWorkspace();
  db.close();
  const backup = backupFile(file, name);
  const cuts = (path) => [statSync(path).size - 1, statSync(path).size - 4096, 4096, 100, 1, 0];
  const whole = readFileSync(backup);
  for (const size of cuts(backup)) {
    truncateSync(backup, size);
    expect(() => restoreBackup(file, name), `${size} bytes`).toThrow('this backup is damaged');
  }
  for (const size of cuts(file)) {
    truncateSync(file, size);
    expect(() => openWorkspace(file), `${size} bytes`).toThrow(expect.toSatisfy(isDamage));
    expect(statSync(file).size).toBe(size);
  }
  writeFileSync(backup, whole);
  restoreBackup(file, name);
  expect(namesIn(file)).toEqual(['first']);
});

/** As under a virus scanner, without the waiting. */
function holdFiles(isHeld) {
  const rename = fs.renameSync;
  vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
  vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
    if (isHeld(to)) throw Object.assign(new Error('busy'), { code: 'EBUSY' });
    rename(from, to);
  });
}

it('backs up, restores and exports though each rename fails at first', async () => {
  let tries = 0;
  holdFiles(() => ++tries % 3 !== 0);
  const { db, file, name } = backedUpWorkspace();
  db.close();
  restoreBackup(file, name);
  await writeWholeFile(`${file}.txt`, ['A lamp.']);
  expect([namesIn(file), readFileSync(`${file}.txt`, 'utf8'), tries]).toEqual([['first'], 'A lamp.', 9]);
});

it('leaves the workspace in place when a restore fails', () => {
  const { db, file, name } = backedUpWorkspace();
  db.close();
  holdFiles((to) => to === file);
  expect(() => restoreBackup(file, name)).toThrow('busy');
  expect([namesIn(file), listBackups(file).length]).toEqual([['first', 'second'], 1]);
});

it("asks macOS to flush the drive's cache", () => {
  expect(testWorkspace().pragma('fullfsync', { simple: true })).toBe(1);
});
