// node bench/day-of-work.ts DATA: times an import, commands and the window on the reference abstracts.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { pasteDocument } from '../electron/workbench/data/documents/documents.ts';
import { updateSettings } from '../electron/workbench/store/settings.ts';
import { openWorkspace } from '../electron/workbench/store/workspace.ts';
import { type Launched, whileLaunched } from './browser/launch.ts';
import { duiyi, percentile, readRows, report, scratchFolder } from './harness.ts';

const RUNS = 5;
const ABSTRACTS_OPEN = 40;
const SEGMENTS_TRANSLATED = 60;
const SENTENCE = '所述底座(1)上设有与所述电机连接的齿轮(3)，所述齿轮与齿条啮合。';

const data = process.argv[2];
const workspace = join(scratchFolder(), 'abstracts.duiyi');

const median = (values: number[]) => percentile(values, 0.5);
const secondsOf = (args: string[], input?: string) =>
  median(Array.from({ length: RUNS }, () => duiyi(workspace, args, input).seconds));

function openOtherAbstracts(): void {
  const rows = readRows<{ source: string }>(join(data, 'abstracts-labelled.jsonl')).slice(0, ABSTRACTS_OPEN);
  const db = openWorkspace(workspace);
  const text = rows.map(({ source }) => source).join('\n');
  updateSettings(db, { openDocumentId: pasteDocument(db, { text }) });
  db.close();
}

/** The resident megabytes of the launcher, and of the server that it has started. */
function memoryOf(launcherId: number) {
  const table = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' });
  const rows = table.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  const megabytes = (column: number) => Math.round(rows.find((row) => row[column] === launcherId)![2] / 1024);
  return { server: megabytes(1), launcher: megabytes(0) };
}

async function memoryWhileTranslating({ page, launcherId }: Launched) {
  const samples = [];
  for (let i = 0; i < SEGMENTS_TRANSLATED; i++) {
    await page.locator('.match').first().waitFor();
    await page.keyboard.type('The base is ', { delay: 20 });
    await page.keyboard.press('Control+1');
    await delay(300);
    await page.keyboard.press('Control+Enter');
    await delay(400);
    samples.push(memoryOf(launcherId));
  }
  return samples.toSorted((a, b) => b.server - a.server)[0];
}

const { seconds } = duiyi(workspace, ['import', 'corpus', join(data, 'abstracts.jsonl')]);
report('import corpus abstracts.jsonl, s', seconds.toFixed(1));
report('export documents, s', secondsOf(['export', 'documents']).toFixed(2));
report('the first match of a process, s', secondsOf(['match'], SENTENCE).toFixed(2));
const ldc = join(data, 'sentences-ldc.jsonl');
report('align sentences on LDC text, s', secondsOf(['align', 'sentences', ldc]).toFixed(2));

openOtherAbstracts();
const launches: Launched['until'][] = [];
for (let run = 0; run < RUNS; run++) launches.push(await whileLaunched(workspace, ({ until }) => until));
for (const step of ['typing', 'terms', 'matches'] as const)
  report(`launch until ${step}, ms`, median(launches.map((until) => until[step])));
report('most memory while translating, MB', await whileLaunched(workspace, memoryWhileTranslating));
