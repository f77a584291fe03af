import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { NO_MODEL } from '../../../../shared/model-server.ts';
import { complete } from '../../assist/completion/complete.ts';
import { modelProgress } from '../../assist/model-server/segment-drafts.ts';
import {
  activeConnection,
  getModelSetup,
  saveModelSetup,
  withKeptKey,
} from '../../assist/model-server/setup.ts';
import { startActingServer } from '../../assist/model-server/testing.ts';
import { settlePart } from '../../assist/terms/parts-list.ts';
import { decide, documentOf } from '../../assist/terms/testing.ts';
import { listSegments } from '../../data/documents/segments.ts';
import { countUnits } from '../../data/memory/read-units.ts';
import { backUp } from '../../store/backups.ts';
import { Cancelled, unwatched } from '../../store/job.ts';
import { testFolder, testWorkspace } from '../../testing.ts';
import { confirmSegment } from './drafts.ts';
import { draftDocumentWithModel } from './model-drafts.ts';
import { pretranslate } from './pretranslate.ts';

const KEY = 'made-up-key-4711';
const TEXT = '底座(1)上设有导向杆(3)。\n盖板(2)固定在导向杆(3)上。\n弹簧(4)推动盖板(2)。';
const lastLine = ({ messages }) => messages[0].content.split('\n').at(-1);

async function setUp(reply, text = TEXT) {
  const config = testFolder();
  vi.stubEnv('DUIYI_CONFIG_DIR', config);
  const server = await startActingServer({ reply });
  onTestFinished(() => server.close().then(() => void vi.unstubAllEnvs()));
  saveModelSetup({ ...NO_MODEL, enabled: true, url: server.url, model: 'stand-in', key: KEY });
  const db = testWorkspace();
  const { documentId, segments } = documentOf(db, text);
  const progressOf = (index, anew?) => modelProgress(db, { segmentId: segments[index].id, anew });
  const draftOf = (index, anew?) =>
    vi.waitFor(
      async () => {
        const progress = await progressOf(index, anew);
        expect(progress.state).toBe('done');
        return progress.draft;
      },
      { timeout: 20_000 },
    );
  return { ...server, db, config, documentId, segments, progressOf, draftOf };
}

test('the model is told the terms, parts, matches and confirmed text, and its answer is mended and kept', async () => {
  const { db, documentId, segments, chats, draftOf } = await setUp(
    () => 'The lid is fixed on an alignment bar (3).',
  );
  confirmSegment(db, {
    segmentId: segments[0].id,
    target: 'A guide rod (3) is on the base (1).',
    origin: null,
  });
  const earlier = documentOf(db, '盖板(2)固定在支撑杆(3)上。').segments[0];
  confirmSegment(db, {
    segmentId: earlier.id,
    target: 'The cover (2) is fixed on the strut (3).',
    origin: null,
  });
  decide(db, '盖板', 'cover', 'approved');
  decide(db, '盖板', 'lid', 'rejected');
  decide(db, '导向杆', 'alignment bar', 'rejected');
  settlePart(db, { documentId, source: '导向杆', target: 'guide rod' });
  settlePart(db, { documentId, source: '弹簧', target: 'coil spring' });

  const { target, mends, flags } = await draftOf(1);
  const prompt = chats[0].messages[0].content;
  for (const words of [
    '盖板 = cover',
    '导向杆 = guide rod',
    '"lid"',
    '(4) 弹簧 = coil spring',
    'the strut',
    'on the base (1)',
  ])
    expect(prompt).toContain(words);
  expect(target).toBe('The cover (2) is fixed on a guide rod (3).');
  expect(mends).toContainEqual({ from: 'lid', to: 'cover' });
  expect(flags).toEqual([]);

  expect((await draftOf(1)).target).toBe(target);
  expect(chats).toHaveLength(1);
  expect(countUnits(db)).toBe(2);
});

test('what cannot be mended safely is marked', async () => {
  const { db, draftOf } = await setUp(() => 'It is fixed on the guide rod (5).');
  decide(db, '盖板', 'cover', 'approved');
  const { target, flags } = await draftOf(1);
  expect(target).toMatch(/^It is fixed/);
  expect(flags.map(({ rule }) => rule)).toEqual(expect.arrayContaining(['approved-term', 'reference-signs']));
});

test('a draft streams in, completion follows it, and a rewrite leaves the typed words alone', async () => {
  const { promise: until, resolve: finish } = Promise.withResolvers();
  const reply = ({ messages }) =>
    messages.length > 1
      ? ' urges the cover (2).'
      : { content: 'The spring (4) propels the cover (2).', until };
  const { db, documentId, segments, progressOf, draftOf } = await setUp(reply);
  await vi.waitFor(async () => expect((await progressOf(2)).text).toMatch(/^The spring/), {
    timeout: 20_000,
  });
  finish();
  await draftOf(2);
  const typed = 'A spring (4) pro';
  expect(complete(db, { lang: 'zh', documentId, source: segments[2].source, typed })).toMatch(/^pels/);
  decide(db, '弹簧', 'coil spring', 'approved');
  expect((await draftOf(2, { id: 'a', typed: 'My spring (4) ' })).target).toBe(
    'My spring (4) urges the cover (2).',
  );
});

test('an answer that nobody asks after is given up', async () => {
  const { progressOf, open, chats } = await setUp(() => ({ then: 'pings' }));
  await progressOf(0);
  await vi.waitFor(() => expect([chats.length, open()]).toEqual([1, 0]), { timeout: 20_000 });
});

test('pre-translation can be cancelled and taken up again, passes over babble, and confirms nothing', async () => {
  let hangs = true;
  const reply = (chat) => {
    if (lastLine(chat).startsWith('底座')) return 'A guide rod (3) is provided on the base (1).';
    if (hangs) return { then: 'pings' };
    return lastLine(chat).startsWith('盖板')
      ? { content: ' and so on', then: 'repeat' }
      : 'The spring (4) pushes the cover (2).';
  };
  const { db, documentId, chats } = await setUp(reply);
  const request = { documentId, threshold: 75 };
  const impatient = {
    progress() {
      if (chats.length === 2) throw new Cancelled();
    },
  };
  await expect(draftDocumentWithModel(db, impatient, activeConnection(), request)).rejects.toThrow(Cancelled);
  hangs = false;
  expect(await draftDocumentWithModel(db, unwatched, activeConnection(), request)).toMatchObject({
    drafted: 2,
    failed: 1,
  });
  expect(chats).toHaveLength(4);

  expect(
    pretranslate(db, unwatched, { ...request, threshold: 101, assemble: false, model: 'stand-in' }),
  ).toMatchObject({
    matched: 0,
    byModel: 2,
    left: 1,
  });
  expect(listSegments(db, documentId).map(({ origin, confirmed }) => [origin?.kind, confirmed])).toEqual([
    ['model', false],
    [undefined, false],
    ['model', false],
  ]);
  expect(countUnits(db)).toBe(0);
});

test('the key is for one address, and is in no file of the workspace', async () => {
  const { db, config, url, headers, draftOf } = await setUp(
    () => 'A guide rod (3) is provided on the base (1).',
  );
  await draftOf(0);
  backUp(db, 'manual');
  expect(headers.at(-1).authorization).toContain(KEY);
  const holdingKey = (folder) =>
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile() && readFileSync(join(entry.parentPath, entry.name)).includes(KEY))
      .map(({ name }) => name);
  expect(holdingKey(dirname(db.name))).toEqual([]);
  expect(holdingKey(config)).toEqual(['secrets.json']);
  if (process.platform !== 'win32') expect(statSync(join(config, 'secrets.json')).mode & 0o077).toBe(0);
  expect(JSON.stringify(getModelSetup())).not.toContain(KEY);

  expect(withKeptKey({ ...NO_MODEL, url: url.replace('127.0.0.1', 'localhost') }).key).toBeUndefined();
  saveModelSetup(NO_MODEL);
  expect(holdingKey(config)).toEqual([]);
  expect(activeConnection).toThrow('No model is set up');
});
