import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkDocument } from '../../electron/workbench/assist/checks/check-document.ts';
import { pasteDocument } from '../../electron/workbench/data/documents/documents.ts';
import { listSegments, setTarget } from '../../electron/workbench/data/documents/segments.ts';
import { complete } from '../../electron/workbench/assist/completion/complete.ts';
import { findTerms } from '../../electron/workbench/assist/terms/find-terms.ts';
import type { Db } from '../../electron/workbench/store/db.ts';
import { openWorkspace } from '../../electron/workbench/store/workspace.ts';
import { write } from '../../electron/workbench/store/write.ts';
import { duiyi, formatRows, percentile, report, scratchFolder } from '../harness.ts';
import { createInventor, type Pair } from '../invented-patents.ts';
import type { Benchmark } from '../speed.ts';

const TYPED_SEGMENTS = 100;
const DOCUMENT_SEGMENTS = 5000;

async function timed(work: () => unknown): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

const summary = (times: readonly number[]) => ({
  median: Number(percentile(times, 0.5).toFixed(2)),
  p95: Number(percentile(times, 0.95).toFixed(2)),
});

async function measureTyping(db: Db, documentId: number, pairs: readonly Pair[]): Promise<void> {
  const context = { lang: 'zh', documentId } as const;
  const times = { terms: [] as number[], arriving: [] as number[], keys: [] as number[] };
  for (const { source, target } of pairs) {
    // As after a confirmed segment: nothing that was read for the last one may be used again.
    write(db, () => db.prepare('UPDATE revisions SET revision = random() >> 12').run());
    times.terms.push(await timed(() => findTerms(db, context, source)));
    times.arriving.push(await timed(() => complete(db, { ...context, source, typed: '' })));
    for (let n = 1; n < target.length; n++)
      times.keys.push(await timed(() => complete(db, { ...context, source, typed: target.slice(0, n) })));
  }
  // The first segment loads the segmenter.
  report('the terms of a new segment, ms', summary(times.terms.slice(1)));
  report('preparing its completions, on moving to it, ms', summary(times.arriving.slice(1)));
  report('a completion while typing, ms', summary(times.keys));
}

export const benchmark: Benchmark = {
  /** Abstracts in the workspace. */
  fullSize: 10_000,
  async measure(size) {
    const folder = scratchFolder();
    const [corpus, workspace] = [join(folder, 'abstracts.jsonl'), join(folder, 'completion.duiyi')];
    const inventor = createInventor(2);
    writeFileSync(corpus, formatRows(Array.from({ length: size }, (_, n) => inventor.patent(String(n)))));
    duiyi(workspace, ['import', 'corpus', corpus]);

    const db = openWorkspace(workspace);
    const pairs = Array.from({ length: Math.min(size, DOCUMENT_SEGMENTS) }, () => inventor.sentence());
    const documentId = pasteDocument(db, { text: pairs.map(({ source }) => source).join('\n') });
    await measureTyping(db, documentId, pairs.slice(0, TYPED_SEGMENTS));

    const segments = listSegments(db, documentId);
    write(db, () => segments.forEach(({ id }, i) => setTarget(db, id, pairs[i]?.target ?? '', null)));
    const check = async () => Math.round(await timed(() => checkDocument(db, documentId)));
    report(`the first check of ${segments.length} segments, ms`, await check());
    write(db, () => setTarget(db, segments[0].id, 'An edited draft.', null));
    report('checking again after an edit, ms', await check());
    db.close();
  },
};
