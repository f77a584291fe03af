import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import Database from 'better-sqlite3';
import { describe, expect, it, onTestFinished } from 'vitest';
import { runDuiyi } from '../../../cli/testing.ts';
import { unzip } from '../../../formats/zip/zip.ts';
import { learnInBulk } from '../../learning/learn-in-bulk.ts';
import { relearnSlice } from '../../learning/relearn.ts';
import { storeEditions } from '../../store/editions.ts';
import { Cancelled, unwatched } from '../../store/job.ts';
import { openWorkspace } from '../../store/workspace.ts';
import { testFolder, testWorkspace } from '../../testing.ts';
import { exportDocument } from '../document-files/export-document.ts';
import { catchUp, isBehind } from './catch-up.ts';
import said from './release-1/said.json' with { type: 'json' };

function savedByRelease1() {
  const file = join(testFolder(), '舊的.duiyi');
  writeFileSync(file, gunzipSync(readFileSync(join(import.meta.dirname, 'release-1/workspace.duiyi.gz'))));
  return file;
}

function open(file = savedByRelease1()) {
  const db = openWorkspace(file);
  onTestFinished(() => void db.close());
  return db;
}

const rows = (db, query) => db.prepare(query).all();
const text = (bytes) => new TextDecoder().decode(bytes);
const decisions = (db) =>
  ['pairs', 'templates'].flatMap((table) =>
    rows(
      db,
      `SELECT source, target, status, decided_by FROM ${table} WHERE status <> 'candidate' ORDER BY id`,
    ),
  );

describe('a workspace that release 1 wrote', () => {
  it('opens with every row as it was, before anything is learned again', () => {
    const old = new Database(savedByRelease1());
    onTestFinished(() => void old.close());
    const db = open();
    const tables = rows(
      old,
      "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'",
    );
    expect(tables.length).toBeGreaterThan(30);
    for (const { name } of tables) {
      const columns = old.pragma(`table_info(${name})`).map((column) => `"${column.name}"`);
      const query = `SELECT ${columns.join()} FROM ${name}`;
      const kept = new Set(rows(db, query).map((row) => JSON.stringify(row)));
      const lost = rows(old, query).filter((row) => !kept.has(JSON.stringify(row)));
      expect(lost, name).toEqual([]);
    }
    expect(isBehind(db)).toBe(true);
  });

  it('gives the command line what release 1 printed', () => {
    const file = savedByRelease1();
    for (const [command, printed] of Object.entries(said.printed))
      expect(runDuiyi(file, command.split(' ')).rows(), command).toMatchObject(printed);
  });

  it('exports its documents into their originals', () => {
    const db = open();
    const { docx, xliff } = said.originals;
    expect(text(exportDocument(db, xliff.id, 'xliff').content)).toBe(xliff.xml);
    const wording = (xml) => xml.match(/<w:t[ >].*?<\/w:t>|<w:(?:vertAlign|b|sym|vanish)\b[^>]*>|<\/w:p>/g);
    const exported = text(unzip('', exportDocument(db, docx.id, 'docx').content)['word/document.xml']);
    expect(wording(exported)).toEqual(wording(docx.xml));
    expect(exported).toContain('A valve, comprising a valve body (1)');
  });

  it('learns every unit again with progress, although it is stopped, and keeps the decisions', async () => {
    const file = savedByRelease1();
    const db = open(file);
    const [{ lastOld }] = rows(db, 'SELECT max(id) AS lastOld FROM lessons');
    const decided = decisions(db);
    expect(decided).toContainEqual(expect.objectContaining({ target: 'valve core', status: 'rejected' }));

    await relearnSlice(db, unwatched, 10);
    const cancelling = {
      progress() {
        throw new Cancelled();
      },
    };
    await expect(relearnSlice(db, cancelling, 10)).rejects.toThrow(Cancelled);
    expect(isBehind(open(file))).toBe(true);
    const steps = new Set();
    await catchUp(db, { progress: (step) => steps.add(step.template) });

    expect(isBehind(db)).toBe(false);
    expect([...steps]).toEqual(['Updating the indexes', 'Learning again from the memory']);
    expect(rows(db, `SELECT id FROM lessons WHERE id <= ${lastOld}`)).toEqual([]);
    expect(rows(db, 'SELECT unit_id AS id FROM lessons ORDER BY 1')).toEqual(
      rows(db, 'SELECT id FROM units ORDER BY 1'),
    );
    expect(decisions(db)).toEqual(decided);

    // Nothing of the old counts is left over when the new ones are taken back.
    db.exec('DELETE FROM units');
    await learnInBulk(db, unwatched);
    for (const counted of [
      'word_counts WHERE count',
      'phrase_counts',
      'pairs WHERE frequency',
      'pair_mentions',
    ])
      expect(rows(db, `SELECT * FROM ${counted}`), counted).toEqual([]);
  });

  it('gives its texts new keys when the key functions have changed', async () => {
    const db = open();
    const keys = () => [
      rows(db, 'SELECT key FROM terms ORDER BY id'),
      rows(db, 'SELECT source_key FROM units ORDER BY id'),
      rows(db, "SELECT source_key FROM pairs WHERE status <> 'candidate' ORDER BY id"),
    ];
    await catchUp(db, unwatched);
    const right = keys();
    db.exec(`UPDATE terms SET key = 'old' || key; UPDATE units SET source_key = 'old' || source_key;
      UPDATE pairs SET source_key = 'old' || source_key`);
    storeEditions(db, { keys: 0 });
    expect(isBehind(db)).toBe(true);
    await catchUp(db, unwatched);
    expect(keys()).toEqual(right);
  });
});

it('has nothing to catch up in a new workspace', () => {
  expect(isBehind(testWorkspace())).toBe(false);
});
