import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openWorkspace } from '../../electron/workbench/store/workspace.ts';
import { linkTerms } from '../../electron/workbench/assist/terms/link-terms.ts';
import { duiyi, formatRows, percentile, report, scratchFolder } from '../harness.ts';
import { createInventor, type Pair } from '../invented-patents.ts';
import type { Benchmark } from '../speed.ts';

const SEGMENTS = 60;
/** Pauses in the typing of each segment. */
const PAUSES = 5;

export const benchmark: Benchmark = {
  /** Abstracts in the workspace. */
  fullSize: 10_000,
  measure(size) {
    const folder = scratchFolder();
    const [corpus, workspace] = [join(folder, 'corpus.jsonl'), join(folder, 'links.duiyi')];
    const inventor = createInventor(1);
    writeFileSync(corpus, formatRows(Array.from({ length: size }, (_, n) => inventor.patent(`P${n}`))));
    duiyi(workspace, ['import', 'corpus', corpus]);
    const db = openWorkspace(workspace);

    function timesOf({ source, target }: Pair): number[] {
      return Array.from({ length: PAUSES }, (_, pause) => {
        const typed = target.slice(0, (target.length * (pause + 1)) / PAUSES);
        const started = performance.now();
        linkTerms(db, { lang: 'zh' }, source, typed);
        return performance.now() - started;
      });
    }

    report('first call, which loads the segmenter, ms', Math.round(timesOf(inventor.sentence())[0]));
    const kinds = {
      'a sentence': () => inventor.sentence(),
      'a whole abstract as one segment': () => inventor.patent(''),
    };
    for (const [kind, invent] of Object.entries(kinds)) {
      const times = Array.from({ length: SEGMENTS }, invent).flatMap(timesOf);
      report(`lighting the terms of ${kind}, ms`, {
        median: Number(percentile(times, 0.5).toFixed(1)),
        p95: Number(percentile(times, 0.95).toFixed(1)),
      });
    }
    db.close();
  },
};
