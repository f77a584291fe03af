import { hash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import { formatMessage } from '../../../shared/message.ts';
import { listDocuments, pasteDocument } from '../data/documents/documents.ts';
import { explainFailure } from './failures.ts';
import { testFile, testFolder, testWorkspace } from '../testing.ts';
import { backupFile, listBackups } from './backups.ts';
import { MIGRATIONS } from './migrations/index.ts';
import { openWorkspace } from './workspace.ts';

const NEXT = [...MIGRATIONS, "ALTER TABLE documents ADD COLUMN invented TEXT NOT NULL DEFAULT ''"];

function savedWorkspace(migrations = MIGRATIONS) {
  const file = join(testFolder(), '專利 2.duiyi');
  const db = openWorkspace(file, migrations);
  pasteDocument(db, { name: 'Lamp', text: '一種燈具。' });
  db.close();
  return file;
}

function read(file, use) {
  const db = new Database(file);
  try {
    return use(db);
  } finally {
    db.close();
  }
}

const versionOf = (db) => db.pragma('user_version', { simple: true });

describe('migrations', () => {
  it('never change once released, since saved workspaces have run them as they were', () => {
    const released = ['1e1111e010964a5d', '99fc1d2efa547c45'];
    expect(released.map((_, i) => hash('sha256', MIGRATIONS[i]).slice(0, 16))).toEqual(released);
  });

  it('keep the data, after a backup of the old format', () => {
    const file = savedWorkspace();
    openWorkspace(file, NEXT).close();
    expect(read(file, (db) => [versionOf(db), listDocuments(db)[0].name])).toEqual([NEXT.length, 'Lamp']);
    const [backup] = listBackups(file);
    expect([backup.reason, read(backupFile(file, backup.name), versionOf)]).toEqual([
      'migration',
      MIGRATIONS.length,
    ]);
  });

  it('change nothing when one fails', () => {
    const file = savedWorkspace();
    expect(() => openWorkspace(file, [...MIGRATIONS, 'DELETE FROM documents; NOT SQL'])).toThrow(file);
    expect(read(file, (db) => [versionOf(db), listDocuments(db).length])).toEqual([MIGRATIONS.length, 1]);
  });
});

describe('a file that is refused stays untouched', () => {
  function expectRefused(file, why) {
    const [bytes, neighbours] = [readFileSync(file), readdirSync(dirname(file))];
    expect(() => openWorkspace(file)).toThrow(why);
    expect(readFileSync(file).equals(bytes)).toBe(true);
    expect(readdirSync(dirname(file))).toEqual(neighbours);
  }

  it('from a newer Duiyi', () => expectRefused(savedWorkspace(NEXT), /專利 2\.duiyi: a newer Duiyi/));

  it('that is no database', () =>
    expectRefused(
      testFile('notes.txt', 'Not a workspace. '.repeat(20)).path,
      /notes\.txt.*not a Duiyi workspace/,
    ));

  it('of another program', () => {
    const file = join(testFolder(), 'other.db');
    read(file, (db) => db.exec('CREATE TABLE things (id)'));
    expectRefused(file, /another program/);
  });
});

describe('a write that fails says why, and leaves nothing', () => {
  function failureOfPaste(db) {
    try {
      pasteDocument(db, { text: '殼體具有開口。'.repeat(2000) });
    } catch (error) {
      expect(listDocuments(db)).toEqual([]);
      return formatMessage(explainFailure(error));
    }
  }

  it('on a full disk', () => {
    const db = testWorkspace();
    db.pragma(`max_page_count = ${db.pragma('page_count', { simple: true })}`);
    expect(failureOfPaste(db)).toMatch(/The disk is full/);
  });

  it('on a locked workspace', () => {
    const db = testWorkspace();
    db.pragma('busy_timeout = 0');
    expect(read(db.name, (other) => other.exec('BEGIN IMMEDIATE') && failureOfPaste(db))).toMatch(
      /locked the workspace/,
    );
  });
});
