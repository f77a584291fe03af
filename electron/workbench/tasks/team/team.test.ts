import { execFileSync } from 'node:child_process';
import { chmodSync, chownSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { formatMessage } from '../../../../shared/message.ts';
import { runDuiyi } from '../../../cli/testing.ts';
import { pasteDocument } from '../../data/documents/documents.ts';
import { listSegments } from '../../data/documents/segments.ts';
import { relateEntries, relationsOf } from '../../data/lexicon/relations.ts';
import { memoryNamed } from '../../data/memory/memories.ts';
import { listConflicts } from '../../data/team/conflicts.ts';
import { teamStatus } from '../../data/team/membership.ts';
import { backUp } from '../../store/backups.ts';
import { undoAction } from '../../store/history/actions.ts';
import { unwatched } from '../../store/job.ts';
import { restoreBackup } from '../../store/restore.ts';
import { updateSettings } from '../../store/settings.ts';
import { openWorkspace } from '../../store/workspace.ts';
import { testFile, testFolder, testWorkspace } from '../../testing.ts';
import { assignDocument, saveClient } from '../clients/edit-clients.ts';
import { removeMemory } from '../clients/remove-memory.ts';
import { confirmSegment } from '../drafts/drafts.ts';
import { importFile } from '../imports/import-file.ts';
import { editUnit, removeUnit } from '../memory/edit-units.ts';
import { decidePair } from '../review/decisions.ts';
import { decideTemplate } from '../templates/decisions.ts';
import { nextBatch } from './outgoing.ts';
import { connectionConfig, parseAddress, TeamConnection } from './postgres/connection.ts';
import { sendBatch } from './postgres/requests.ts';
import { TEAM_MIGRATIONS } from './postgres/schema.ts';
import { setUpTeam } from './postgres/setup.ts';
import { joinTeam, leaveTeam, listShareChoices, setShared } from './sharing.ts';
import { syncOf } from './sync.ts';
import { PASSWORD, startPostgres } from './testing.ts';

let postgres, team;
beforeAll(async () => void (postgres = await startPostgres({ fsync: 'off' })));
afterAll(() => postgres.remove());
beforeEach(async () => {
  vi.stubEnv('DUIYI_CONFIG_DIR', testFolder());
  team = await postgres.newTeam();
  return () => vi.unstubAllEnvs();
});

const SHARES = [
  ['memory', 'Firm'],
  ['dictionary', 'Valves'],
  ['decisions', ''],
];

async function member(login, db = testWorkspace()) {
  updateSettings(db, { userName: login });
  await joinTeam(db, postgres.addressOf(login, team));
  for (const [kind, name] of SHARES) setShared(db, { kind, name, isShared: true });
  onTestFinished(() => syncOf(db).close());
  return db;
}

async function sync(...members) {
  for (const db of [...members, ...members]) await syncOf(db).finish();
}

const rows = (db, query) => db.prepare(query).raw().all();
const units = (db) => rows(db, 'SELECT source, target FROM units ORDER BY 1, 2');
const decisions = (db) =>
  rows(db, "SELECT target, status, decided_by FROM pairs WHERE status <> 'candidate'");
const FAN = { source: '風扇轉動。', target: 'The fan turns.' };
const SPOOL = { lang: 'zh', source: '閥芯', target: 'spool' };
const addUnits = (db, list, memory = 'Firm') =>
  importFile(
    db,
    unwatched,
    'memory',
    testFile('a.jsonl', list.map((unit) => JSON.stringify(unit)).join('\n')),
    { memory },
  );
const addGlossary = (db) =>
  importFile(db, unwatched, 'lexicon', testFile('a.csv', 'zh,en\n閥體,valve body'), { dictionary: 'Valves' });
const onlyUnit = (db) => rows(db, 'SELECT id FROM units')[0][0];

describe('what is shared', () => {
  it('reaches the others with who and when, and nothing else does', async () => {
    const [a, b] = [await member('lexicographer'), await member('reader')];
    const documentId = pasteDocument(a, { text: '尚未公開的句子。風扇轉動。' });
    assignDocument(a, { documentId, clientId: saveClient(a, { name: 'Firm' }) });
    confirmSegment(a, { segmentId: listSegments(a, documentId)[1].id, target: FAN.target, origin: null });
    await addUnits(a, [{ source: '私人的句子。', target: 'A private sentence.' }], 'Private');
    await addGlossary(a);
    decidePair(a, { ...SPOOL, status: 'approved', reason: 'House style' });
    decideTemplate(a, { source: '<$1>緊鄰<$2>', target: '<$1> adjoins <$2>', status: 'approved' });
    await sync(a, b);

    const signed = 'SELECT source, target, author, updated_at FROM units WHERE import_id IS NULL';
    expect(rows(b, signed)).toEqual(rows(a, signed));
    expect(units(b)).toEqual([[FAN.source, FAN.target]]);
    expect(rows(b, 'SELECT text FROM terms ORDER BY 1').flat()).toEqual([
      'spool',
      'valve body',
      '閥芯',
      '閥體',
    ]);
    expect(decisions(b)).toEqual([['spool', 'approved', 'lexicographer']]);
    expect(rows(b, `SELECT reason FROM pairs WHERE status = 'approved'`)).toEqual([['House style']]);
    expect(rows(b, 'SELECT status FROM templates')).toContainEqual(['approved']);
    const onServer = JSON.stringify(await postgres.asOwner(team, 'SELECT * FROM duiyi.records'));
    expect(onServer).toContain('風扇');
    expect(onServer).not.toMatch(/尚未|私人/);
    expect(listShareChoices(a)).toContainEqual({
      kind: 'memory',
      name: 'Private',
      isShared: false,
      inTeam: false,
      isHere: true,
    });
  });

  it('is not doubled when two members had it before, or a batch is sent twice', async () => {
    const [a, b] = [await member('translator'), await member('reviewer')];
    for (const db of [a, b]) await addUnits(db, [FAN]).then(() => addGlossary(db));
    const server = new TeamConnection(postgres.addressOf('translator', team));
    onTestFinished(() => server.close());
    await sendBatch(server, nextBatch(a));
    await sync(b);
    removeUnit(b, onlyUnit(b));
    // Its answer was lost, so it goes again.
    await sync(b, a);
    expect([units(a), units(b), rows(b, 'SELECT id FROM entries').length]).toEqual([[], [], 1]);
  });

  it('travels when it is deleted, and when that is undone', async () => {
    const [a, b] = [await member('reviewer'), await member('translator')];
    await addUnits(a, [FAN]);
    const accepted = decidePair(a, { ...SPOOL, status: 'approved' });
    await sync(a, b);
    const removed = removeUnit(b, onlyUnit(b));
    undoAction(a, accepted.id);
    await sync(a, b);
    expect([units(a), decisions(b), rows(b, 'SELECT * FROM terms')]).toEqual([[], [], []]);
    undoAction(b, removed.id);
    await sync(b, a);
    expect(units(a)).toEqual([[FAN.source, FAN.target]]);
  });

  it('stays with the others when one restores a backup or leaves', async () => {
    const [a, b] = [await member('reviewer'), await member('translator')];
    const backup = backUp(a, 'manual');
    await addUnits(a, [FAN]);
    await sync(a, b);
    syncOf(a).close();
    a.close();
    restoreBackup(a.name, backup);
    const restored = openWorkspace(a.name);
    onTestFinished(() => void restored.close());
    await sync(restored, b);
    expect([units(restored), units(b)]).toEqual([[[FAN.source, FAN.target]], [[FAN.source, FAN.target]]]);

    expect(() => removeMemory(restored, unwatched, memoryNamed(restored, 'Firm'))).toThrow('Stop sharing');
    syncOf(restored).close();
    leaveTeam(restored);
    removeMemory(restored, unwatched, memoryNamed(restored, 'Firm'));
    await sync(b);
    expect([teamStatus(restored), units(b).length]).toEqual([null, 1]);
  });
});

describe('changes at the same time', () => {
  async function twoWithAUnit() {
    const [a, b] = [await member('reviewer'), await member('lexicographer')];
    await addUnits(a, [FAN]).then(() => addGlossary(a));
    await sync(a, b);
    return [a, b];
  }

  it('merge where they touch different fields', async () => {
    const [a, b] = await twoWithAUnit();
    editUnit(a, { ...FAN, unitId: onlyUnit(a), source: '風扇旋轉。' });
    editUnit(b, { ...FAN, unitId: onlyUnit(b), target: 'The fan rotates.' });
    a.exec("UPDATE entries SET note = 'Cast.'");
    b.exec("UPDATE terms SET usage = 'admitted' WHERE lang = 'en'");
    await sync(a, b);
    for (const db of [a, b]) {
      expect(units(db)).toEqual([['風扇旋轉。', 'The fan rotates.']]);
      expect(rows(db, "SELECT note, usage FROM entries, terms WHERE lang = 'en'")).toEqual([
        ['Cast.', 'admitted'],
      ]);
      expect(listConflicts(db)).toEqual([]);
    }
  });

  it('are both kept where they touch the same, until someone settles', async () => {
    const [a, b] = await twoWithAUnit();
    editUnit(a, { ...FAN, unitId: onlyUnit(a), target: 'The fan spins.' });
    editUnit(b, { ...FAN, unitId: onlyUnit(b), target: 'The fan rotates.' });
    decidePair(a, { ...SPOOL, status: 'approved' });
    decidePair(b, { ...SPOOL, source: '阀芯', status: 'rejected' });
    await sync(a, b);
    const conflicts = listConflicts(a).toSorted((x, y) => x.kind.localeCompare(y.kind));
    expect(conflicts).toMatchObject([
      { kind: 'pair', standing: { value: 'approved' }, offered: { value: 'rejected', by: 'lexicographer' } },
      {
        kind: 'unit',
        field: 'target',
        standing: { value: 'The fan spins.' },
        offered: { value: 'The fan rotates.' },
      },
    ]);
    await syncOf(a).settle(conflicts[0].id, false);
    await syncOf(a).settle(conflicts[1].id, true);
    await expect(syncOf(b).settle(conflicts[1].id, false)).rejects.toThrow('already');
    await sync(a, b);
    for (const db of [a, b])
      expect([units(db)[0][1], decisions(db)[0][1], listConflicts(db)]).toEqual([
        'The fan rotates.',
        'approved',
        [],
      ]);
  });

  it('keep a reason with its decision, and send one that changes alone', async () => {
    const [a, b] = await twoWithAUnit();
    const reasons = () =>
      [a, b].flatMap((db) => rows(db, 'SELECT status, reason FROM pairs WHERE decided_at IS NOT NULL'));
    decidePair(a, { ...SPOOL, status: 'approved' });
    decidePair(b, { ...SPOOL, status: 'rejected', reason: 'Too narrow' });
    await sync(a, b);
    expect(reasons()).toEqual(Array(2).fill(['approved', null]));
    expect(listConflicts(a)).toMatchObject([{ field: 'status', offered: { reason: 'Too narrow' } }]);
    await syncOf(a).settle(listConflicts(a)[0].id, true);
    await sync(a, b);
    expect(reasons()).toEqual(Array(2).fill(['rejected', 'Too narrow']));
    decidePair(a, { ...SPOOL, status: 'rejected', reason: 'The client says core' });
    await sync(a, b);
    expect(reasons()).toEqual(Array(2).fill(['rejected', 'The client says core']));
  });

  it('merge the relations of one entry, and name the other entry where they differ', async () => {
    const [a, b] = await twoWithAUnit();
    const glossary = testFile('b.csv', 'zh,en\n閥,valve\n閥座,valve seat');
    await importFile(a, unwatched, 'lexicon', glossary, { dictionary: 'Valves' });
    await sync(a, b);
    const idOf = (db, text) => rows(db, `SELECT entry_id FROM terms WHERE text = '${text}'`)[0][0];
    const relate = (db, text, kind) => relateEntries(db, idOf(db, '閥'), idOf(db, text), kind);
    relate(a, '閥體', 'narrower');
    relate(b, '閥座', 'narrower');
    await sync(a, b);
    for (const db of [a, b])
      expect([relationsOf(db, idOf(db, '閥')).length, listConflicts(db)]).toEqual([2, []]);
    relate(a, '閥座', 'related');
    relate(b, '閥座', 'distinct');
    await sync(a, b);
    expect(
      listConflicts(a)
        .map(({ related }) => related)
        .sort(),
    ).toEqual(['閥 / valve', '閥座 / valve seat']);
  });

  it.each(['edit', 'deletion'])(
    'keep an edit against a deletion, when the %s arrives first',
    async (first) => {
      const [a, b] = await twoWithAUnit();
      editUnit(a, { ...FAN, unitId: onlyUnit(a), target: 'The fan spins.' });
      removeUnit(b, onlyUnit(b));
      await sync(...(first === 'edit' ? [a, b] : [b, a]));
      expect([units(a), units(b)]).toEqual([
        [[FAN.source, 'The fan spins.']],
        [[FAN.source, 'The fan spins.']],
      ]);
      expect(listConflicts(a)).toMatchObject([
        { reason: 'deleted', offered: { value: null, by: 'lexicographer' } },
      ]);
    },
  );
});

describe('the server', () => {
  it.each([true, false])(
    "holds a translator's accept as a proposal, which a reviewer takes: %s",
    async (take) => {
      const [translator, reviewer] = [await member('translator'), await member('reviewer')];
      decidePair(translator, { ...SPOOL, status: 'approved' });
      await sync(translator, reviewer);
      const [proposal] = listConflicts(reviewer);
      expect(proposal).toMatchObject({ reason: 'proposed', about: '閥芯 → spool', standing: null });
      expect([decisions(translator).length, decisions(reviewer)]).toEqual([1, []]);
      await expect(syncOf(translator).settle(proposal.id, true)).rejects.toThrow('does not allow');

      await syncOf(reviewer).settle(proposal.id, take);
      await sync(translator, reviewer);
      for (const db of [translator, reviewer]) expect(decisions(db).length).toBe(Number(take));
    },
  );

  it('lets a reader send nothing, and nobody write to its tables', async () => {
    const reader = await member('reader');
    await addUnits(reader, [FAN]);
    await sync(reader);
    expect(teamStatus(reader)).toMatchObject({ right: 'read', waiting: 1 });
    const as = (login) => new TeamConnection(postgres.addressOf(login, team));
    await expect(sendBatch(as('reader'), nextBatch(reader))).rejects.toThrow('does not allow');
    await expect(as('reviewer').query('DELETE FROM duiyi.records')).rejects.toThrow('does not allow');
  });

  it('says why it cannot sync, and keeps the password out of the workspace', async () => {
    const db = testWorkspace();
    const { address } = postgres.addressOf('translator', team);
    await expect(joinTeam(db, { address, password: 'wrong' })).rejects.toThrow('refused the login');
    await expect(joinTeam(db, postgres.addressOf('translator', 'postgres'))).rejects.toThrow(
      'not been set up',
    );
    await joinTeam(db, { address: address.replace('@', `:${PASSWORD}@`) });
    await member('translator', db);
    await addUnits(db, [FAN]);
    await postgres.crash();
    await expect(sync(db)).rejects.toThrow('cannot be reached');
    await postgres.start();
    expect(formatMessage(teamStatus(db).failure)).toContain('cannot be reached');
    await sync(db);
    expect(teamStatus(db)).toMatchObject({ failure: null, waiting: 0 });
    expect(db.serialize().includes(PASSWORD)).toBe(false);
  });

  it('is versioned: set up again it keeps its records, and an older Duiyi refuses it', async () => {
    const db = await member('translator');
    await addUnits(db, [FAN]);
    await sync(db);
    const owner = postgres.addressOf('owner', team);
    await setUpTeam(owner, {}, [...TEAM_MIGRATIONS, 'CREATE TABLE duiyi.invented ()']);
    expect(await postgres.asOwner(team, 'SELECT FROM duiyi.records')).toHaveLength(1);
    await expect(sync(db)).rejects.toThrow('A newer Duiyi');
    await expect(setUpTeam(owner, {})).rejects.toThrow('A newer Duiyi');
  });

  it('is verified by TLS off this computer, whatever the address asks', async () => {
    const configOf = (address) => connectionConfig(parseAddress({ address }));
    expect(configOf('ann@server.invalid/team?sslmode=disable').ssl).toEqual({ rejectUnauthorized: true });
    expect(configOf('ann@127.0.0.1.invalid/team').ssl).toBeTruthy();

    const certify = (folder) => {
      const request =
        'req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1,DNS:localhost';
      execFileSync('openssl', `${request} -keyout server.key -out server.crt`.split(' '), {
        cwd: folder,
        stdio: 'ignore',
      });
      const { uid, gid } = statSync(folder);
      chownSync(join(folder, 'server.key'), uid, gid);
      chmodSync(join(folder, 'server.key'), 0o600);
      return readFileSync(join(folder, 'server.crt'), 'utf8');
    };
    const joinWith = (certificate) =>
      joinTeam(testWorkspace(), { ...postgres.addressOf('reader', team), certificate });
    const certificate = certify(postgres.data);
    await expect(joinWith(certificate)).rejects.toThrow('cannot be trusted');
    await postgres.asOwner('postgres', 'ALTER SYSTEM SET ssl = on');
    await postgres.crash().then(postgres.start);
    await expect(joinWith(certify(testFolder()))).rejects.toThrow('cannot be trusted');
    await joinWith(certificate);
  });
});

it('joins, shares and syncs from the command line', async () => {
  const [a, b] = [await member('reviewer'), testWorkspace()];
  await addUnits(a, [FAN]);
  await sync(a);
  runDuiyi(
    b.name,
    ['team', 'join', postgres.addressOf('reader', team).address, '--password-stdin'],
    `${PASSWORD}\n`,
  );
  runDuiyi(b.name, ['team', 'share', 'memory', 'Firm']);
  expect(runDuiyi(b.name, ['team', 'sync', '--no-learn']).rows()).toMatchObject([
    { right: 'read', failure: null },
  ]);
  expect(units(b)).toEqual(units(a));
});
