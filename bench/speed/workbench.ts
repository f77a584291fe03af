import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { pasteDocument } from '../../electron/workbench/data/documents/documents.ts';
import { updateSettings } from '../../electron/workbench/store/settings.ts';
import { openWorkspace } from '../../electron/workbench/store/workspace.ts';
import { whileLaunched } from '../browser/launch.ts';
import { formatRows, percentile, report, scratchFolder } from '../harness.ts';
import { fillLexicon } from '../invented-lexicon.ts';
import { createInventor } from '../invented-patents.ts';
import type { Benchmark } from '../speed.ts';

import { fillMemory } from './memory.ts';

const SEGMENTS = 5000;
const JUMPS = 20;
const PAIRS_A_UNIT = 1.7;
const READING_MS = 400;
const BETWEEN_KEYS_MS = 120;

const inventor = createInventor(7);

const spread = (times: number[]) => ({
  median: Math.round(percentile(times, 0.5)),
  p95: Math.round(percentile(times, 0.95)),
});

function fillWorkspace(file: string, units: number): void {
  const db = openWorkspace(file);
  fillMemory(db, units);
  fillLexicon(db, Math.round(units * PAIRS_A_UNIT));
  // Every other segment is one of the memory's with a sign changed; the rest are new.
  const remembered = createInventor(1);
  const lines = Array.from({ length: SEGMENTS }, (_, i) =>
    i % 2 ? remembered.sentence().source.replace(/\d+/, '99') : inventor.sentence().source,
  );
  updateSettings(db, { openDocumentId: pasteDocument(db, { text: lines.join('\n') }) });
  db.close();
}

async function timeKeys(page: Page, keys: readonly string[], pauseMs: number): Promise<number[]> {
  const times = [];
  for (const key of keys) {
    await page.keyboard.press(key);
    times.push(await page.evaluate<number>('timing.lastKey()'));
    await delay(pauseMs);
  }
  return times;
}

/** To a screen of rows that were never shown. Without a pause before Enter, nothing has been fetched ahead. */
async function timeJump(page: Page, segment: number, pauseMs = READING_MS): Promise<number> {
  await page.keyboard.press('Control+G');
  await page.getByRole('spinbutton').fill(String(segment));
  await delay(pauseMs);
  const [time] = await timeKeys(page, ['Enter'], 3 * READING_MS);
  return time;
}

async function timeWork(page: Page, firstSegment: number, when: string): Promise<void> {
  const [jumps, suddenJumps]: number[][] = [[], []];
  for (let i = 1; i <= JUMPS; i++) jumps.push(await timeJump(page, firstSegment - 45 * i));
  for (let i = 1; i <= JUMPS; i++) suddenJumps.push(await timeJump(page, firstSegment + 600 + 45 * i, 0));
  report(`jump until terms and matches show${when}, ms`, spread(jumps));
  report(`  with no pause before Enter`, spread(suddenJumps));
  for (const [i, direction] of ['Down', 'Up'].entries()) {
    await timeJump(page, firstSegment + 500 * i);
    const moves = await timeKeys(page, Array<string>(40).fill(`Alt+Arrow${direction}`), READING_MS);
    report(`move ${direction.toLowerCase()} until terms and matches show${when}, ms`, spread(moves));
  }
  const keys = await timeKeys(page, [...inventor.sentence().target.repeat(3).slice(0, 100)], BETWEEN_KEYS_MS);
  report(`key to frame${when}, ms`, spread(keys));
  report(`frame while scrolling${when}, ms`, spread(await page.evaluate<number[]>('timing.scroll(200)')));
}

async function startImport(page: Page, folder: string): Promise<void> {
  const corpus = join(folder, 'corpus.jsonl');
  writeFileSync(corpus, formatRows(Array.from({ length: 30_000 }, (_, n) => inventor.patent(`P${n}`))));
  await page.getByRole('button', { name: 'All documents' }).click();
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Import past translations' }).click();
  await (await chooser).setFiles(corpus);
  await page.locator('.job progress[value]').waitFor();
  await page.locator('.document-link').click();
  await page.locator('.term-entry').first().waitFor();
}

export const benchmark: Benchmark = {
  fullSize: 1_000_000,
  async measure(size) {
    const folder = scratchFolder();
    const workspace = join(folder, 'large.duiyi');
    fillWorkspace(workspace, size);
    await whileLaunched(workspace, async ({ page, until }) => {
      report('launch until, ms', until);
      await delay(3000);
      await timeWork(page, 1000, '');
      await startImport(page, folder);
      await timeWork(page, 3000, ', importing');
      if (!(await page.locator('.job').isVisible()))
        throw new Error('The import ended before the measuring did.');
    });
  },
};
