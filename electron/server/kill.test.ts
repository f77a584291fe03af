import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as delay } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, it, onTestFinished } from 'vitest';
import { unwatched } from '../workbench/store/job.ts';
import { packageFile } from '../workbench/store/package-files.ts';
import { openWorkspace } from '../workbench/store/workspace.ts';
import { testFolder } from '../workbench/testing.ts';
import { finishLeftovers } from '../workbench/tasks/upkeep/leftovers.ts';

const PATENTS = 400;

const corpus = (round) =>
  Array.from({ length: PATENTS }, (_, n) =>
    JSON.stringify({
      id: `${n}`,
      source: `治具${round + 1}は、位置決めピン${n + 10}を備える。`,
      target: `A jig ${round + 1} includes a locating pin ${n + 10}.`,
    }),
  ).join('\n');

async function launch(workspace) {
  const child = spawn(
    process.execPath,
    [packageFile('electron/cli/main.ts'), '--browser', '--no-open', '--workspace', workspace],
    { stdio: ['ignore', 'pipe', 'inherit'] },
  );
  onTestFinished(() => void child.kill('SIGKILL'));
  const url = new URL((await once(createInterface({ input: child.stdout }), 'line'))[0]);
  const post = async (path, body, type) => {
    const headers = { cookie: `duiyi-${url.port}=${url.searchParams.get('secret')}`, 'content-type': type };
    const response = await fetch(url.origin + path, { method: 'POST', body, headers });
    expect(response.ok).toBe(true);
    return response.json();
  };
  const call = async (path, json) =>
    (await post(`/api/${path}`, JSON.stringify({ json }), 'application/json')).json;
  return { child, call, upload: (text) => post('/uploads?name=past.jsonl', text, 'text/plain') };
}

it(
  'loses nothing confirmed, and keeps no half import, when killed at any moment',
  { timeout: 600_000 },
  async () => {
    const workspace = join(testFolder(), 'test.duiyi');
    const acknowledged = [];
    // Shares of the import's progress, from its first rows to its end, and a few more milliseconds.
    const moments = fc.sample(fc.record({ share: fc.nat(100), extraMs: fc.nat(400) }), {
      seed: 7,
      numRuns: 4,
      unbiased: true,
    });

    for (const [round, { share, extraMs }] of moments.entries()) {
      const { child, call, upload } = await launch(workspace);
      const { documentId } = await call('documents/paste', {
        text: Array.from({ length: 50 }, (_, n) => `部品${round}の${n}を備える。`).join('\n'),
      });
      const { segments } = await call('documents/open', { documentId });
      const watcher = openWorkspace(workspace);
      const count = (query) => watcher.prepare(query).pluck().get();
      const written = () =>
        count('SELECT (SELECT count(*) FROM patents) + (SELECT count(*) FROM lessons WHERE work_id > 0)');
      const goal = written() + Math.max(1, (2 * PATENTS * share) / 100);
      await call('imports/corpus', { file: await upload(corpus(round)) });

      const confirming = (async () => {
        for (let n = 0; !child.killed; n++) {
          const [{ id }, target] = [segments[n % segments.length], `Wording ${n}`];
          await call('documents/confirm', { segmentId: id, target, origin: null });
          acknowledged.push({ id, n });
          await delay(10);
        }
      })().catch((error) => expect(error).toBeInstanceOf(TypeError));
      await expect.poll(written, { timeout: 120_000, interval: 10 }).toBeGreaterThanOrEqual(goal);
      watcher.close();
      await delay(extraMs);
      child.kill('SIGKILL');
      await Promise.all([once(child, 'exit'), confirming]);

      const db = openWorkspace(workspace);
      await finishLeftovers(db, unwatched);
      const one = (query, ...values) =>
        db
          .prepare(query)
          .pluck()
          .get(...values);
      expect(one('PRAGMA integrity_check')).toBe('ok');
      for (const { id, n } of acknowledged) {
        const stored = one(
          'SELECT u.target FROM units u JOIN segments s ON s.id = segment_id AND s.confirmed AND s.target = u.target WHERE s.id = ?',
          id,
        );
        expect(Number(stored?.split(' ')[1])).toBeGreaterThanOrEqual(n);
      }
      const whole = one('SELECT count(*) FROM imports WHERE complete') * PATENTS;
      expect([
        one('SELECT count(*) FROM patents'),
        one('SELECT count(*) FROM units WHERE segment_id IS NULL'),
      ]).toEqual([whole, whole]);
      expect(
        one(
          "SELECT coalesce(sum(frequency), 0) FROM pairs WHERE source = '位置決めピン' AND target = 'locating pin'",
        ),
      ).toBe(whole);
      db.close();
    }
    expect(acknowledged.length).toBeGreaterThan(moments.length);
  },
);
