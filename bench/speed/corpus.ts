import { appendFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { formatMessage } from '../../shared/message.ts';
import { pasteDocument } from '../../electron/workbench/data/documents/documents.ts';
import { confirmSegment, learnSegment } from '../../electron/workbench/tasks/drafts/drafts.ts';
import { listSegments } from '../../electron/workbench/data/documents/segments.ts';
import { importCorpus } from '../../electron/workbench/tasks/imports/import-corpus.ts';
import type { Job } from '../../electron/workbench/store/job.ts';
import type { Db } from '../../electron/workbench/store/db.ts';
import { openWorkspace } from '../../electron/workbench/store/workspace.ts';
import { duiyi, formatRows, peakMegabytes, percentile, report, scratchFolder } from '../harness.ts';
import { createInventor } from '../invented-patents.ts';
import type { Benchmark } from '../speed.ts';

type Inventor = ReturnType<typeof createInventor>;

function writeCorpus(path: string, inventor: Inventor, size: number): string {
  for (let n = 0; n < size; n++) appendFileSync(path, formatRows([inventor.patent(`P${n}`)]));
  return path;
}

/** Records how long each write transaction of `db` holds the lock. */
function timeWrites(db: Db): number[] {
  const times: number[] = [];
  const transaction = db.transaction.bind(db);
  db.transaction = (change) => {
    const wrapped = transaction(change);
    const immediate: typeof wrapped.immediate = (...values) => {
      const started = performance.now();
      const result = wrapped.immediate(...values);
      if (!db.inTransaction) times.push(performance.now() - started);
      return result;
    };
    return Object.assign((...values: Parameters<typeof wrapped>) => wrapped(...values), wrapped, {
      immediate,
    });
  };
  return times;
}

function confirmTimes(db: Db, inventor: Inventor): number[] {
  const sentences = Array.from({ length: 101 }, () => inventor.sentence());
  const documentId = pasteDocument(db, {
    text: sentences.map(({ source }) => source).join('\n'),
    lang: 'zh',
  });
  const english = new Map(sentences.map(({ source, target }) => [source, target]));
  const times = listSegments(db, documentId).flatMap(({ id, source }) => {
    const target = english.get(source);
    if (!target) return [];
    confirmSegment(db, { segmentId: id, target, origin: null });
    const started = performance.now();
    learnSegment(db, id);
    return [performance.now() - started];
  });
  // The first one loads the segmenter.
  return times.slice(1);
}

/** A job that notes the processor time of each fifth of each step, which shows work that grows with the workspace. */
function timeSteps(): Job & { fifths: Map<string, number[]> } {
  const fifths = new Map<string, number[]>();
  let [before, last] = [process.cpuUsage(), { times: [0], fifth: 0 }];
  return {
    fifths,
    progress(step, fraction = 0) {
      const { user, system } = process.cpuUsage(before);
      last.times[last.fifth] += (user + system) / 1e6;
      const name = formatMessage(step);
      if (!fifths.has(name)) fifths.set(name, [0, 0, 0, 0, 0]);
      before = process.cpuUsage();
      last = { times: fifths.get(name)!, fifth: Math.min(4, Math.floor(fraction * 5)) };
    },
  };
}

const spread = (times: number[]) => ({
  median: Math.round(percentile(times, 0.5)),
  p95: Math.round(percentile(times, 0.95)),
  longest: Math.round(percentile(times, 1)),
});

export const benchmark: Benchmark = {
  fullSize: 100_000,
  async measure(size) {
    const folder = scratchFolder();
    const inventor = createInventor(1);
    const path = writeCorpus(join(folder, 'corpus.jsonl'), inventor, size);
    const db = openWorkspace(join(folder, 'corpus.duiyi'));
    const writes = timeWrites(db);
    const [started, cpuBefore] = [performance.now(), process.cpuUsage()];
    const job = timeSteps();
    await importCorpus(db, job, { name: path, path });
    const seconds = (performance.now() - started) / 1000;
    const { user, system } = process.cpuUsage(cpuBefore);
    report('import corpus, seconds', seconds.toFixed(1));
    report('  an abstract, ms', ((seconds * 1000) / size).toFixed(2));
    report('  processor time of all threads, seconds', ((user + system) / 1e6).toFixed(1));
    for (const [step, times] of job.fifths)
      report(`    ${step}, by fifths`, times.map((time) => time.toFixed(1)).join(' '));
    report('  peak memory, MB', peakMegabytes());
    report('  write transactions, ms', spread(writes));
    report('  workspace, MB', Math.round(statSync(db.name).size / 2 ** 20));
    report('  500,000 abstracts at this rate, minutes', Math.round(((seconds / size) * 500_000) / 60));
    const more = writeCorpus(join(folder, 'more.jsonl'), inventor, 100);
    report(
      'adding 100 abstracts, whole process, seconds',
      duiyi(db.name, ['import', 'corpus', more]).seconds.toFixed(1),
    );
    report('learning a confirmed segment, ms', spread(confirmTimes(db, inventor)));
    db.close();
  },
};
