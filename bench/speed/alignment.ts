import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packageFile } from '../../electron/workbench/store/package-files.ts';
import {
  beadScores,
  caseOf,
  type Indexes,
  withJoinsAndOmissions,
  withMissingBlocks,
} from '../aligned-cases.ts';
import { formatRows, parseRows, report, runNode, scratchFolder } from '../harness.ts';
import { createInventor } from '../invented-patents.ts';
import type { Benchmark } from '../speed.ts';

/** Loaded into the measured process, whose last line of output it becomes. */
const USAGE_REPORTER = `process.on('exit', () => console.log(JSON.stringify(process.resourceUsage())));`;

export const benchmark: Benchmark = {
  fullSize: 10_000,
  measure(size) {
    const inventor = createInventor(3);
    // A fifth more, so that each side still has `size` sentences after its losses.
    const rows = Array.from({ length: Math.round(size * 1.2) }, () => inventor.sentence()).map(
      ({ source, target }) => ({ source: [source], target: [target] }),
    );
    const known = caseOf(
      'long',
      withMissingBlocks(withJoinsAndOmissions(rows, inventor.random), 5, inventor.random),
    );
    const folder = scratchFolder();
    const [input, reporter] = [join(folder, 'long.jsonl'), join(folder, 'usage.mjs')];
    writeFileSync(input, formatRows([known]));
    writeFileSync(reporter, USAGE_REPORTER);
    const { output, seconds } = runNode([
      ...['--import', pathToFileURL(reporter).href, packageFile('bin', 'duiyi.js')],
      ...['align', 'sentences', input, '--workspace', join(folder, 'empty.duiyi')],
    ]);
    const [{ beads }, usage] = parseRows<{ beads: Indexes[] } & NodeJS.ResourceUsage>(output);
    report(
      'sentences, a tenth of each side missing in blocks',
      `${known.source.length} × ${known.target.length}`,
    );
    report('align sentences, whole process, seconds', seconds.toFixed(1));
    report('its processor time, seconds', ((usage.userCPUTime + usage.systemCPUTime) / 1e6).toFixed(1));
    report('its peak memory, MB', Math.round(usage.maxRSS / 1024));
    report('beads', beadScores([known], [beads]));
  },
};
