import { hash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import type { PatentRecord } from '../../../../shared/corpus.ts';
import type { ImportCounts } from '../../../../shared/imports.ts';
import { msg } from '../../../../shared/message.ts';
import { type AlignedSpans, type SourceLang, textAt } from '../../../../shared/text.ts';
import { languages } from '../../../engine/languages/index.ts';
import { memoryOfImport } from '../../data/imports/import-rows.ts';
import { type AlignedPatent, findPatent, storePatent } from '../../data/memory/patents.ts';
import { storeStaleIndexes } from '../../data/memory/unit-indexes.ts';
import type { AnalysisPool } from '../../learning/analysis-pool.ts';
import { keepLogShort } from '../../learning/bulk-writes.ts';
import { BulkLearning, inBulk } from '../../learning/learn-in-bulk.ts';
import { alignSentences } from '../../models/sentences/align-text.ts';
import type { Db } from '../../store/db.ts';
import type { Job } from '../../store/job.ts';
import { write } from '../../store/write.ts';

/** About fifty abstracts. */
const BATCH_CHARACTERS = 15_000;
const BATCHES_AHEAD = 3;

export const patentFingerprint = (lang: SourceLang, source: string, target: string) =>
  hash('sha256', `${languages[lang].key(source)}\n${target.replace(/\s+/g, '')}`, 'base64');

export type PatentText = PatentRecord & Pick<AlignedPatent, 'lang' | 'fingerprint'>;
type Records = AsyncIterable<{ record: PatentText; fraction: number }>;

const isFull = (batch: readonly PatentText[]) =>
  batch.reduce((characters, { source }) => characters + source.length, 0) >= BATCH_CHARACTERS;

/** The patents that the memory lacks, in batches; the others are counted as merged. */
async function* newPatents(db: Db, job: Job, memoryId: number, records: Records, counts: ImportCounts) {
  let batch: PatentText[] = [];
  let characters = 0;
  for await (const { record, fraction } of records) {
    job.progress(msg('Aligning sentences'), fraction);
    if (findPatent(db, memoryId, record.fingerprint)) counts.merged++;
    else {
      batch.push(record);
      characters += record.source.length;
    }
    if (characters < BATCH_CHARACTERS) continue;
    yield batch;
    [batch, characters] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}

const withUnits = (
  { source, target, ...about }: PatentText,
  beads: readonly AlignedSpans[],
): AlignedPatent => ({
  ...about,
  units: beads.map((bead) => ({
    source: textAt(source, bead.source),
    target: textAt(target, bead.target),
    confidence: bead.confidence,
  })),
});

/** Aligns each batch in whichever thread is free, and yields them in their order. */
async function* alignedPatents(db: Db, pool: AnalysisPool, batches: AsyncIterable<PatentText[]>) {
  const started: (() => Promise<AlignedPatent[]>)[] = [];
  /** Whether the pool has got through its loading and its first learning. */
  let isFree = false;
  for await (const batch of batches) {
    // A full batch shows that the import is worth a thread, whose segmenter loads while this one aligns.
    if (!pool.isStarted && isFull(batch))
      pool.ask('warmUp', { ...batch[0], source: batch[0].source.slice(0, 100), target: 'A' });
    // The thread's answers arrive only between turns of the event loop.
    await setImmediate();
    isFree ||= pool.isStarted && pool.load === 0;
    if (isFree && pool.load < BATCHES_AHEAD * pool.size) {
      const answer = pool.ask('alignSentences', batch);
      started.push(async () => (await answer()).map((beads, i) => withUnits(batch[i], beads)));
    } else {
      const aligned = batch.map((text) =>
        withUnits(text, alignSentences(db, text.lang, text.source, text.target)),
      );
      started.push(() => Promise.resolve(aligned));
    }
    if (!isFree || started.length > 2 * BATCHES_AHEAD * pool.size) yield started.shift()!();
  }
  for (const finish of started) yield finish();
}

/** Aligns patents into the memory and learns from them, as part of the import `importId`. */
export async function addPatents(
  db: Db,
  job: Job,
  importId: number,
  records: Records,
): Promise<ImportCounts> {
  const counts: ImportCounts = { added: 0, merged: 0, skipped: [] };
  await inBulk(db, async (pool) => {
    const learning = new BulkLearning(pool, db, { importId });
    const patents = newPatents(db, job, memoryOfImport(db, importId), records, counts);
    for await (const batch of alignedPatents(db, pool, patents)) {
      write(db, () => {
        for (const patent of batch) counts[storePatent(db, importId, patent) ? 'added' : 'merged']++;
      });
      keepLogShort(db);
      if (pool.isStarted) learning.sendAhead();
    }
    // Now, and not at the import's end, since the pool is at work meanwhile.
    storeStaleIndexes(db, { withNewest: true });
    await learning.finish(job);
  });
  return counts;
}
