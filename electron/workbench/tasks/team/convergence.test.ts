import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { expect, it, onTestFinished, vi } from 'vitest';
import { seededRandom } from '../../../../bench/invented-patents.ts';
import { findDictionary } from '../../data/lexicon/dictionaries.ts';
import { addEntry, addTerm } from '../../data/lexicon/entries.ts';
import { memoryNamed } from '../../data/memory/memories.ts';
import { addUnit, deleteUnit, rewriteUnit } from '../../data/memory/units.ts';
import { listConflicts } from '../../data/team/conflicts.ts';
import { teamStatus } from '../../data/team/membership.ts';
import { write } from '../../store/write.ts';
import { testFolder, testWorkspace } from '../../testing.ts';
import { decidePair } from '../review/decisions.ts';
import { joinTeam, setShared } from './sharing.ts';
import { syncOf } from './sync.ts';
import { startPostgres } from './testing.ts';

const STEPS = 240;

/** Syncs without pause, so that a kill finds it at any point of its work. */
const SYNCING = `
  const { openWorkspace } = await import(${JSON.stringify(join(import.meta.dirname, '../../store/workspace.ts'))});
  const { syncOf } = await import(${JSON.stringify(join(import.meta.dirname, 'sync.ts'))});
  const sync = syncOf(openWorkspace(process.argv[1]));
  console.log('ready');
  for (;;) await sync.step().catch(() => new Promise((go) => setTimeout(go, 20)));`;

const all = (db, query) => db.prepare(query).all();
const stateOf = (db) => ({
  units: all(db, 'SELECT source, target, author, updated_at FROM units ORDER BY 1, 2'),
  entries: all(
    db,
    `SELECT note, (SELECT group_concat(text, '|' ORDER BY text) FROM terms WHERE entry_id = e.id) AS terms
     FROM entries e WHERE dictionary_id <> 1 ORDER BY 2, 1`,
  ),
  pairs: all(db, "SELECT source, target, status FROM pairs WHERE status <> 'candidate' ORDER BY 1, 2"),
  conflicts: listConflicts(db),
});

it('brings three members to the same state, with nothing lost, through edits, kills and crashes', async () => {
  vi.stubEnv('DUIYI_CONFIG_DIR', testFolder());
  const postgres = await startPostgres({ fsync: 'off' });
  const team = await postgres.newTeam();
  const members = [];
  onTestFinished(async () => {
    for (const { db, syncing } of members) {
 syncOf(db).close();
 syncing?.kill('SIGKILL');
}
    vi.unstubAllEnvs();
    await postgres.remove();
  });
  for (const login of ['reviewer', 'lexicographer', 'owner']) {
    const db = testWorkspace();
    await joinTeam(db, postgres.addressOf(login, team));
    for (const kind of ['memory', 'dictionary', 'decisions'])
      setShared(db, { kind, name: 'Firm', isShared: true });
    members.push({ db });
  }

  const random = seededRandom(19);
  const pick = (list) => list[Math.floor(random() * list.length)];
  // Every text is unique. It must be somewhere at the end, unless a member who saw it replaced or deleted it.
  const [written, replaced] = [new Set(), new Set()];
  const newText = () => [...written.add(`text ${written.size}.`)].at(-1);
  const firstRows = (db, query) => pick(all(db, `${query} ORDER BY 2 LIMIT 3`));
  const edits = [
    (db) =>
      addUnit(db, {
        memoryId: memoryNamed(db, 'Firm'),
        lang: 'zh',
        source: `句${written.size}`,
        target: newText(),
      }),
    (db) =>
      addEntry(
        db,
        { terms: [{ lang: 'zh', text: `詞${written.size}`, usage: 'preferred' }], note: newText() },
        findDictionary(db, 'Firm'),
      ),
    (db, unit = firstRows(db, 'SELECT id, source, lang, target, author FROM units')) =>
      unit && replaced.add(unit.target) && rewriteUnit(db, { ...unit, target: newText() }),
    (db, unit = firstRows(db, 'SELECT id, source, target FROM units')) =>
      unit && random() < 0.4 && replaced.add(unit.target) && deleteUnit(db, unit.id),
    (db, entry = firstRows(db, 'SELECT id, note FROM entries WHERE dictionary_id <> 1')) =>
      entry &&
      replaced.add(entry.note) &&
      db.prepare('UPDATE entries SET note = ? WHERE id = ?').run(newText(), entry.id),
    (db, entry = firstRows(db, 'SELECT id, note FROM entries WHERE dictionary_id <> 1')) =>
      entry && addTerm(db, entry.id, { lang: 'en', text: newText(), usage: 'admitted' }),
    (db) =>
      decidePair(db, {
        lang: 'zh',
        source: '閥芯',
        target: pick(['spool', 'core']),
        status: pick(['approved', 'rejected']),
      }),
  ];

  async function goOnlineOrDie(member) {
    if (member.syncing) {
      member.syncing.kill('SIGKILL');
      await once(member.syncing, 'exit');
      member.syncing = undefined;
    } else {
      member.syncing = spawn(process.execPath, ['--input-type=module', '-e', SYNCING, member.db.name], {
        stdio: ['ignore', 'pipe', 'inherit'],
      });
      await once(member.syncing.stdout, 'data');
    }
  }

  let isUp = true;
  for (let step = 0; step < STEPS; step++) {
    const [member, dice] = [pick(members), random()];
    write(member.db, () => void pick(edits)(member.db));
    await delay(random() * 8);
    if (dice < 0.06) await goOnlineOrDie(member);
    else if (dice < (isUp ? 0.08 : 0.2)) {
 await (isUp ? postgres.crash() : postgres.start());
 isUp = !isUp;
}
    else if (dice > 0.8)
      await syncOf(member.db)
        .step()
        .catch(() => undefined);
  }
  for (const member of members) if (member.syncing) await goOnlineOrDie(member);
  if (!isUp) await postgres.start();
  for (const { db } of members) syncOf(db).close();
  for (const { db } of [...members, ...members]) await syncOf(db).finish();

  const [first, ...others] = members.map(({ db }) => stateOf(db));
  for (const other of others) expect(other).toEqual(first);
  expect(members.map(({ db }) => teamStatus(db).waiting)).toEqual([0, 0, 0]);
  expect([...written].filter((text) => !replaced.has(text) && !JSON.stringify(first).includes(text))).toEqual(
    [],
  );
  expect(new Set(first.units.map(({ source }) => source)).size).toBe(first.units.length);
  expect(first.conflicts.length).toBeGreaterThan(0);
});
