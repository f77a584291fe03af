import { describe, expect, it } from 'vitest';
import { runDuiyi } from '../../../cli/testing.ts';
import { checkDocument } from '../../assist/checks/check-document.ts';
import { searchUnits } from '../../assist/concordance/concordance.ts';
import { findMatches } from '../../assist/matches/matches.ts';
import { removeClient } from '../../data/clients/clients.ts';
import { getDocument, pasteDocument } from '../../data/documents/documents.ts';
import { listSegments } from '../../data/documents/segments.ts';
import { findDictionary } from '../../data/lexicon/dictionaries.ts';
import { lookUpTerm } from '../../data/lexicon/look-up.ts';
import { listMemories, memoryNamed } from '../../data/memory/memories.ts';
import { listBackups } from '../../store/backups.ts';
import { unwatched } from '../../store/job.ts';
import { testFile, testWorkspace } from '../../testing.ts';
import { confirmSegment } from '../drafts/drafts.ts';
import { exportRecords } from '../exports/exports.ts';
import { importFile } from '../imports/import-file.ts';
import { assignDocument, saveClient } from './edit-clients.ts';
import { removeMemory } from './remove-memory.ts';

const SOURCE = '閥體的內部設有可轉動的閥芯。';
const lines = (rows) => testFile('units.jsonl', rows.map((row) => JSON.stringify(row)).join('\n'));
const importInto = (db, memory, rows, kind = 'memory') =>
  importFile(db, unwatched, kind, lines(rows), { memory });
const sizes = (db) => Object.fromEntries(listMemories(db).map(({ name, units }) => [name, units]));
const unitMatches = (db, documentId, source = SOURCE) =>
  findMatches(db, { lang: 'zh', documentId, source }).filter(({ unitId }) => unitId);

function documentOf(db, client) {
  const documentId = pasteDocument(db, { text: SOURCE });
  const clientId = saveClient(db, client);
  assignDocument(db, { documentId, clientId });
  return { documentId, clientId };
}

describe('a client', () => {
  it('reads only its memories, each with its penalty', async () => {
    const db = testWorkspace();
    for (const memory of ['North', 'Shared', 'South'])
      await importInto(db, memory, [{ source: SOURCE, target: `The core of ${memory} turns.` }]);
    const { documentId } = documentOf(db, {
      name: 'North',
      reads: [{ memoryId: memoryNamed(db, 'Shared'), penalty: 5 }],
    });

    expect(unitMatches(db, documentId)).toMatchObject([
      { score: 100, target: 'The core of North turns.' },
      { score: 95, target: 'The core of Shared turns.', penalty: 5, memory: 'Shared' },
    ]);
    expect(searchUnits(db, { query: '閥芯', documentId }).units).toHaveLength(2);
    expect(searchUnits(db, { query: '', memoryId: memoryNamed(db, 'South') }).units).toHaveLength(1);
    expect(unitMatches(db, undefined).map(({ score }) => score)).toEqual([100, 100, 100]);
  });

  it('finds its fuzzy match behind many better ones that it may not read', async () => {
    const db = testWorkspace();
    await importInto(db, 'North', [{ source: '閥體的內部設有可移動的閥芯。', target: 'Ours moves.' }]);
    await importInto(
      db,
      'South',
      Array.from({ length: 300 }, (_, i) => ({ source: SOURCE, target: `Theirs ${i}.` })),
    );
    const { documentId } = documentOf(db, { name: 'North' });
    expect(unitMatches(db, documentId).map(({ source }) => source)).toEqual(['閥體的內部設有可移動的閥芯。']);
  });

  it('takes confirmed segments into its memory, also those from before the document was its', () => {
    const db = testWorkspace();
    const documentId = pasteDocument(db, { text: `${SOURCE}風扇轉動。` });
    const [first, second] = listSegments(db, documentId);
    confirmSegment(db, { segmentId: first.id, target: 'A core turns.', origin: null });
    const clientId = saveClient(db, { name: 'North' });
    assignDocument(db, { documentId, clientId, due: '2031-05-02' });
    confirmSegment(db, { segmentId: second.id, target: 'A fan turns.', origin: null });
    expect(sizes(db)).toEqual({ 'My memory': 0, North: 2 });

    removeClient(db, clientId);
    expect(getDocument(db, documentId)).toMatchObject({ client: null, due: '2031-05-02' });
    expect(sizes(db).North).toBe(2);
  });

  it('gives its documents their dictionaries and check settings', async () => {
    const db = testWorkspace();
    for (const dictionary of ['poppet', 'spool'])
      await importFile(db, unwatched, 'lexicon', testFile('a.csv', `zh,en\n閥芯,${dictionary}`), {
        dictionary,
      });
    const dictionaries = [
      { id: findDictionary(db, 'spool'), enabled: true },
      { id: findDictionary(db, 'poppet'), enabled: false },
    ];
    const { documentId, clientId } = documentOf(db, { name: 'North', dictionaries });
    const offered = (documentId) => JSON.stringify(lookUpTerm(db, { lang: 'zh', documentId }, '閥芯'));
    expect(offered(documentId)).toContain('spool');
    expect(offered(documentId)).not.toContain('poppet');
    expect(offered(undefined)).toContain('poppet');

    const rules = async () => (await checkDocument(db, documentId)).findings.map(({ rule }) => rule);
    expect(await rules()).toContain('empty');
    saveClient(db, { clientId, name: 'North', checks: { rulesOff: ['empty'] } });
    expect(await rules()).not.toContain('empty');
    expect(() => saveClient(db, { name: 'North' })).toThrow('already');
  });
});

describe('a memory', () => {
  const patent = {
    id: 'a',
    source: '一種閥門，包括閥體(1)。',
    target: 'A valve, comprising a valve body (1).',
  };

  it('is whole although another has the same patent, and is exported and removed alone', async () => {
    const db = testWorkspace();
    for (const memory of ['North', 'South/East']) await importInto(db, memory, [patent], 'corpus');
    await importInto(db, 'North', [{ source: '風扇(3)轉動。', target: 'The fan (3) turns.' }]);
    const { name, content } = exportRecords(db, unwatched, 'memory', 'jsonl', {
      memoryId: memoryNamed(db, 'South/East'),
    });
    expect(name).toBe('South_East.jsonl');
    expect(JSON.parse([...content].join(''))).toMatchObject({ target: patent.target });

    removeMemory(db, unwatched, memoryNamed(db, 'North'));
    expect(sizes(db)).toEqual({ 'My memory': 0, 'South/East': 1 });
    expect(db.prepare('SELECT target FROM lessons').pluck().all()).toEqual([patent.target]);
    expect(listBackups(db.name).map(({ reason }) => reason)).toEqual(['removal']);
  });

  it('is not removed under its client, and not left behind by a failed import', async () => {
    const db = testWorkspace();
    saveClient(db, { name: 'North' });
    expect(() => removeMemory(db, unwatched, memoryNamed(db, 'North'))).toThrow('writes to North');
    await expect(importInto(db, 'South', [{ source: '風扇。' }])).rejects.toThrow();
    expect(Object.keys(sizes(db))).toEqual(['My memory', 'North']);
  });
});

it('sets a client up from the command line', () => {
  const db = testWorkspace();
  const documentId = pasteDocument(db, { text: SOURCE });
  const run = (...args) => runDuiyi(db.name, args);
  expect(run('clients', 'set', 'North', '--read', 'My memory=3', '--profile', 'us').rows()).toMatchObject([
    { memory: 'North', reads: [{ memory: 'My memory', penalty: 3 }], checks: { profile: 'us' } },
  ]);
  run('clients', 'assign', String(documentId), '--client', 'North', '--due', '2031-05-02');
  expect(getDocument(db, documentId)).toMatchObject({ client: 'North', due: '2031-05-02' });
  expect(run('clients', 'set', 'South', '--read', 'Nothing').stderr).toContain('no memory named Nothing');
});
