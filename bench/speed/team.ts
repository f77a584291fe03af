import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { startServer } from '../../electron/server/server.ts';
import { pasteDocument } from '../../electron/workbench/data/documents/documents.ts';
import { listSegments } from '../../electron/workbench/data/documents/segments.ts';
import { memoryNamed } from '../../electron/workbench/data/memory/memories.ts';
import { countUnits } from '../../electron/workbench/data/memory/read-units.ts';
import { addUnit } from '../../electron/workbench/data/memory/units.ts';
import { ASK_EVERY_MS } from '../../electron/server/lanes/keep-in-sync.ts';
import type { Db } from '../../electron/workbench/store/db.ts';
import { openWorkspace } from '../../electron/workbench/store/workspace.ts';
import { write } from '../../electron/workbench/store/write.ts';
import { joinTeam, setShared } from '../../electron/workbench/tasks/team/sharing.ts';
import { syncOf } from '../../electron/workbench/tasks/team/sync.ts';
import { startPostgres } from '../../electron/workbench/tasks/team/testing.ts';
import { percentile, report, scratchFolder } from '../harness.ts';
import { createInventor } from '../invented-patents.ts';
import type { Benchmark } from '../speed.ts';

type Member = (name: string, memory: string) => Promise<Db>;

const [MEMBERS, ROUNDS, KEY_EVERY_MS] = [20, 10, 200];
const seconds = (since: number) => ((performance.now() - since) / 1000).toFixed(1);
const spread = (ms: number[]) => [0.5, 0.95, 1].map((share) => Math.round(percentile(ms, share))).join(' / ');

function addUnits(db: Db, memory: string, sentences: { source: string; target: string }[]): void {
  const memoryId = memoryNamed(db, memory);
  write(db, () => sentences.forEach((sentence) => addUnit(db, { ...sentence, memoryId, lang: 'zh' })));
}

/** The real server receives, while drafts are saved through it as fast as the page sends them. */
async function joinWhileTyping(member: Member, size: number): Promise<void> {
  const [first, inventor] = [await member('first', 'Large'), createInventor(19)];
  for (let done = 0; done < size; done += 10_000)
    addUnits(
      first,
      'Large',
      Array.from({ length: Math.min(10_000, size - done) }, () => inventor.sentence()),
    );
  let started = performance.now();
  await syncOf(first).finish();
  report('sending the units, seconds', seconds(started));

  const db = await member('new', 'Large');
  const [{ id: segmentId }] = listSegments(db, pasteDocument(db, { text: '風扇轉動。' }));
  started = performance.now();
  const server = await startServer({ workspace: db.name });
  const { origin, search } = new URL(server.url);
  const saves: number[] = [];
  while (saves.length % 10 !== 0 || countUnits(db) < size) {
    const sent = performance.now();
    const { ok } = await fetch(`${origin}/api/documents/saveDraft${search}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ json: { segmentId, target: `The fan ${saves.length}`, origin: null } }),
    });
    if (!ok) throw new Error('A save failed.');
    saves.push(performance.now() - sent);
    await delay(KEY_EVERY_MS);
  }
  report('a new member has them all, seconds', seconds(started));
  report('a save meanwhile, ms: median / 95% / longest', spread(saves));
  await server.close();
}

/** All change something at once, and each syncs at the window's pace. */
async function spreadChanges(member: Member): Promise<void> {
  const members: Db[] = [];
  for (let i = 0; i < MEMBERS; i++) members.push(await member(`member ${i}`, 'Small'));
  const stopping = new AbortController();
  const syncing = members.map(async (db) => {
    while (!stopping.signal.aborted) await delay((await syncOf(db).step()) ? ASK_EVERY_MS : 1);
  });
  const times: number[] = [];
  for (let round = 1; round <= ROUNDS; round++) {
    await delay(700 + 53 * round);
    const started = performance.now();
    members.forEach((db, i) =>
      addUnits(db, 'Small', [{ source: `第${round}句${i}`, target: `Sentence ${round}.${i}` }]),
    );
    while (members.some((db) => countUnits(db) < round * MEMBERS)) await delay(10);
    times.push(performance.now() - started);
  }
  stopping.abort();
  await Promise.all(syncing);
  report(`until ${MEMBERS} members all have each other's change, ms: median / 95% / longest`, spread(times));
}

export const benchmark: Benchmark = {
  fullSize: 1_000_000,
  async measure(size) {
    const folder = (process.env.DUIYI_CONFIG_DIR = scratchFolder());
    const postgres = await startPostgres();
    const opened: Db[] = [];
    try {
      const team = await postgres.newTeam();
      const member: Member = async (name, memory) => {
        const db = openWorkspace(join(folder, `${name}.duiyi`));
        opened.push(db);
        await joinTeam(db, postgres.addressOf('translator', team));
        setShared(db, { kind: 'memory', name: memory, isShared: true });
        return db;
      };
      await joinWhileTyping(member, size);
      await spreadChanges(member);
    } finally {
      for (const db of opened) syncOf(db).close();
      await postgres.remove();
    }
  },
};
