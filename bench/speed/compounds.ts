import { join } from 'node:path';
import { analyseLexicon } from '../../electron/workbench/tasks/lexicon-analysis/analyse.ts';
import { openWorkspace } from '../../electron/workbench/store/workspace.ts';
import { report, scratchFolder } from '../harness.ts';
import { fillLexicon } from '../invented-lexicon.ts';
import type { Benchmark } from '../speed.ts';

export const benchmark: Benchmark = {
  fullSize: 100_000,
  measure(size) {
    const db = openWorkspace(join(scratchFolder(), 'compounds.duiyi'));
    // Some invented compounds come twice.
    fillLexicon(db, Math.round(size * 1.05), [2, 2, 2, 3]);
    const starts = new Map<string, number>();
    const cpu = process.cpuUsage();
    const result = analyseLexicon(db, {
      progress: ({ template }) => void (starts.has(template) || starts.set(template, performance.now())),
    });
    const times = [...starts.values(), performance.now()];
    const seconds = (from: number, to: number) => ((to - from) / 1000).toFixed(1);
    [...starts.keys()].forEach((step, i) => report(`${step}, seconds`, seconds(times[i], times[i + 1])));
    report('the whole job, seconds', seconds(times[0], times.at(-1)!));
    report('the whole job, seconds of CPU', (process.cpuUsage(cpu).user / 1e6).toFixed(1));
    report('its report', result);
    db.close();
  },
};
