import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { PatentRecord } from '../../shared/corpus.ts';
import type { InputFile } from '../formats/base/files.ts';
import { importCorpus } from './tasks/imports/import-corpus.ts';
import { unwatched } from './store/job.ts';
import type { Db } from './store/db.ts';
import { openWorkspace } from './store/workspace.ts';

// Fixtures for tests. Each is removed when the test that asked for it ends.

export function testFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'duiyi-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function testWorkspace(): Db {
  const db = openWorkspace(join(testFolder(), 'test.duiyi'));
  onTestFinished(() => void db.close());
  return db;
}

export function testFile(name: string, content: string | Uint8Array): InputFile {
  const path = join(testFolder(), name);
  writeFileSync(path, content);
  return { name, path };
}

export function importPatents(db: Db, patents: readonly Omit<PatentRecord, 'id'>[]) {
  const lines = patents.map((patent) => JSON.stringify({ id: randomUUID(), ...patent }));
  return importCorpus(db, unwatched, testFile('corpus.jsonl', lines.join('\n')));
}
