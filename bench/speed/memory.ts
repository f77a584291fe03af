import { statSync } from 'node:fs';
import { join } from 'node:path';
import { distance } from 'fastest-levenshtein';
import { type Hit, scanAll, searchIndex } from '../../electron/engine/matching/fuzzy-search.ts';
import { toSymbols } from '../../electron/engine/matching/symbols.ts';
import { languages } from '../../electron/engine/languages/index.ts';
import { searchUnits } from '../../electron/workbench/assist/concordance/concordance.ts';
import { findMatches } from '../../electron/workbench/assist/matches/matches.ts';
import { MOST_SIMILAR } from '../../electron/workbench/assist/matches/similar-units.ts';
import { indexBlocks } from '../../electron/workbench/data/memory/unit-indexes.ts';
import { addUnit } from '../../electron/workbench/data/memory/units.ts';
import { type Db, sql } from '../../electron/workbench/store/db.ts';
import { openWorkspace } from '../../electron/workbench/store/workspace.ts';
import { write } from '../../electron/workbench/store/write.ts';
import { percentile, report, scratchFolder } from '../harness.ts';
import { createInventor } from '../invented-patents.ts';
import type { Benchmark } from '../speed.ts';

const BATCH_SIZE = 5000;
const QUERIES = 200;
const THRESHOLD = 70;

/** Adds `size` invented units, with nothing left to learn. Gives the seconds spent storing and indexing them. */
export function fillMemory(db: Db, size: number, seed = 1): number {
  const inventor = createInventor(seed);
  let milliseconds = 0;
  for (let done = 0; done < size; done += BATCH_SIZE) {
    const pairs = Array.from({ length: Math.min(BATCH_SIZE, size - done) }, () => inventor.sentence());
    milliseconds += timed(() =>
      write(db, () => pairs.forEach((pair) => addUnit(db, { lang: 'zh', ...pair }))),
    );
  }
  write(db, () => db.exec('DELETE FROM unlearned_units'));
  return milliseconds / 1000;
}

function timed(work: () => unknown): number {
  const started = performance.now();
  work();
  return performance.now() - started;
}

const mean = (values: readonly number[]) => values.reduce((sum, value) => sum + value) / values.length;
const round = (value: number) => Number(value.toFixed(2));

function timeEach<Query>(name: string, queries: readonly Query[], ask: (query: Query) => unknown): number {
  const times = queries.map((query) => timed(() => ask(query)));
  report(`${name}, ms`, {
    mean: round(mean(times)),
    p95: round(percentile(times, 0.95)),
    max: round(Math.max(...times)),
  });
  return mean(times);
}

/** Near queries are stored sentences with two stretches replaced by other words; far ones are new sentences. */
function inventQueries(db: Db, size: number, seed: number) {
  const inventor = createInventor(seed);
  const below = (n: number) => Math.floor(inventor.random() * n);
  const stored = () =>
    sql<{ source: string; target: string }>(db, 'SELECT source, target FROM units WHERE id = ?').get(
      1 + below(size),
    )!;
  const change = (text: string, at = below(text.length - 2)) =>
    text.slice(0, at) + inventor.word().source + text.slice(at + 2);
  const several = (make: () => string) => Array.from({ length: QUERIES }, make);
  const stretch = (
    items: readonly string[],
    length: number,
    at = below(Math.max(1, items.length - length)),
  ) => items.slice(at, at + length);
  return {
    near: several(() => change(change(stored().source))),
    far: several(() => inventor.sentence().source),
    concordance: {
      'one character': several(() => inventor.word().source[0]),
      'source phrase': several(() => stretch([...stored().source], 2 + below(6)).join('')),
      'English phrase': several(() => stretch(stored().target.split(' '), 1 + below(4)).join(' ')),
      'unseen term': several(() => inventor.term(3)[below(2) ? 'source' : 'target']),
    },
  };
}

/** A bit-parallel edit distance to every stored text of a fitting length, with the texts in memory. */
function plainScan(texts: readonly string[], query: string): number {
  let best = 0;
  for (const text of texts) {
    const longer = Math.max(text.length, query.length);
    if (100 * Math.min(text.length, query.length) >= THRESHOLD * longer)
      best = Math.max(best, 1 - distance(query, text) / longer);
  }
  return best;
}

/** The fastest scan borrows the index's arrays, which are in order of length, and rules most texts out by their letters. */
function compareWithScans(db: Db, name: string, sources: readonly string[]): void {
  const searches = sources.map((source) => ({
    key: languages.zh.key(source),
    threshold: THRESHOLD,
    limit: MOST_SIMILAR,
  }));
  const blocks = [...indexBlocks(db, 'zh', 'fuzzy')];
  const [indexed, scanned]: Hit[][][] = [[], []];
  const index = timeEach(`${name}: index`, searches, (search) => indexed.push(searchIndex(blocks, search)));
  const fastest = timeEach(`${name}: fastest full scan`, searches, (search) =>
    scanned.push(scanAll(blocks, search)),
  );
  if (JSON.stringify(indexed) !== JSON.stringify(scanned))
    throw new Error('The index and the full scan disagree.');
  const texts = sql<string>(db, 'SELECT source_key FROM units').pluck().all().map(toSymbols);
  const plain = timeEach(`${name}: plain edit-distance scan`, searches.slice(0, 20), ({ key }) =>
    plainScan(texts, toSymbols(key)),
  );
  report(`${name}: times faster than the scans`, {
    fastest: round(fastest / index),
    plain: round(plain / index),
  });
  report(`${name}: share with a match`, indexed.filter((hits) => hits.length > 0).length / sources.length);
}

export const benchmark: Benchmark = {
  fullSize: 1_000_000,
  measure(size) {
    const file = join(scratchFolder(), 'memory.duiyi');
    const writer = openWorkspace(file);
    report('storing and indexing a unit, ms', ((1000 * fillMemory(writer, size)) / size).toFixed(3));
    const { near, far, concordance } = inventQueries(writer, size, 2);
    writer.close();
    report('workspace, MB', Math.round(statSync(file).size / 2 ** 20));

    const db = openWorkspace(file);
    report(
      'reading the stored index after a start, ms',
      round(timed(() => [...indexBlocks(db, 'zh', 'fuzzy')])),
    );
    // Other queries first, with which the segmenter and the tagger load.
    for (const source of inventQueries(db, size, 3).near) findMatches(db, { lang: 'zh', source });
    for (const [name, sources] of Object.entries({ near, far })) {
      compareWithScans(db, name, sources);
      timeEach(`${name}: all matches, repaired, with the assembled draft`, sources, (source) =>
        findMatches(db, { lang: 'zh', source }, { threshold: THRESHOLD }),
      );
    }
    timeEach('confirming a segment and matching the next', far.slice(0, 20), (source) => {
      write(db, () => addUnit(db, { lang: 'zh', source: `另${source}`, target: 'A new translation.' }));
      findMatches(db, { lang: 'zh', source });
    });
    timeEach(
      'concordance, first search of each side, reading its whole index',
      ['㐂㐃', 'unheard of'],
      (query) => searchUnits(db, { query }),
    );
    for (const [name, queries] of Object.entries(concordance))
      timeEach(`concordance, ${name}`, queries, (query) => searchUnits(db, { query }));
    db.close();
  },
};
