import { join } from 'node:path';
import { MINING_METHODS } from '../../shared/mining.ts';
import { percentile, report, scratchFolder } from '../harness.ts';
import { createInventor } from '../invented-patents.ts';
import type { Benchmark } from '../speed.ts';
import { termKey } from '../../electron/workbench/data/pairs/keys.ts';
import { calibration } from '../../electron/workbench/data/pairs/queue.ts';
import { WHOLE } from '../../electron/workbench/data/pairs/tallies.ts';
import { rerank } from '../../electron/workbench/learning/mining/rerank.ts';
import { type Db, sql } from '../../electron/workbench/store/db.ts';
import { undoAction } from '../../electron/workbench/store/history/actions.ts';
import { unwatched } from '../../electron/workbench/store/job.ts';
import { openWorkspace } from '../../electron/workbench/store/workspace.ts';
import { write } from '../../electron/workbench/store/write.ts';
import { decideInBulk } from '../../electron/workbench/tasks/review/bulk.ts';
import { candidateDetail } from '../../electron/workbench/tasks/review/candidate-detail.ts';
import { decidePair } from '../../electron/workbench/tasks/review/decisions.ts';
import { type Queue, queuePage, queueSummary } from '../../electron/workbench/tasks/review/listings.ts';

const DOMAINS = ['F21V', 'G02B', 'G06F', 'H01L', 'A61K'];
const DECISIONS = 200;

/** Writes the pairs as mining would leave them, but without their sentences: mining so many takes minutes. */
function fillQueue(db: Db, size: number): void {
  const { random, term } = createInventor(4);
  const pick = <T>(items: readonly T[]) => items[Math.floor(random() * items.length)];
  const insert = sql(
    db,
    `INSERT OR IGNORE INTO pairs (lang, source, source_key, target, target_key, frequency, works, confidence, chance,
       fraction, counts_source, counts_target, methods, domains)
     VALUES ('zh', @source, @sourceKey, @target, @targetKey, @n, @n, @confidence, @chance, @n * ${WHOLE / 2}, @n, @n, @methods, @domains)`,
  );
  write(db, () => {
    for (let added = 0; added < size;) {
      const pair = term();
      // One in five is a rival translation.
      const target = random() < 0.2 ? term().target : pair.target;
      const [n, confidence] = [Math.floor(1 / (random() + 0.001)) || 1, random()];
      added += insert.run({
        ...{
          source: pair.source,
          sourceKey: termKey('zh', pair.source),
          target,
          targetKey: termKey('en', target),
        },
        ...{ n, confidence, chance: Math.round(confidence * n * WHOLE) },
        methods: JSON.stringify({ [pick(MINING_METHODS.slice(0, 4))]: n }),
        domains: JSON.stringify({ [pick(DOMAINS)]: n }),
      }).changes;
    }
    db.exec('UPDATE mining SET sentences = (SELECT sum(frequency) FROM pairs)');
  });
}

function milliseconds(run: () => unknown): number {
  const started = performance.now();
  run();
  return performance.now() - started;
}

const reportTime = (name: string, run: () => unknown) => report(`${name}, ms`, Math.round(milliseconds(run)));

function reportSlowest(name: string, run: (i: number) => unknown): void {
  const times = Array.from({ length: DECISIONS }, (_, i) => milliseconds(() => run(i)));
  report(`${name}, 95th percentile, ms`, percentile(times, 0.95).toFixed(1));
}

export const benchmark: Benchmark = {
  fullSize: 500_000,
  measure(size) {
    const db = openWorkspace(join(scratchFolder(), 'review.duiyi'));
    fillQueue(db, size);
    const queue: Queue = { listing: '', by: 'combined', filter: { status: 'candidate' } };
    const open = (view: Partial<Queue>) => () => queueSummary(db, { ...queue, ...view });
    reportTime('filter by text', open({ filter: { text: 'light' } }));
    reportTime('filter by domain and method', open({ filter: { domain: 'G0', method: 'signs' } }));
    reportTime('sort by likelihood ratio, scoring all pairs', open({ by: 'lr' }));
    reportTime('then sort by Dice', open({ by: 'dice' }));
    reportTime('list the queue by confidence', open({}));

    const offset = (i: number) => Math.floor((i * size) / DECISIONS);
    const pairs = Array.from({ length: DECISIONS }, (_, i) => queuePage(db, queue, offset(i), 1)[0]!);
    reportSlowest('a page of 50 anywhere', (i) => queuePage(db, queue, offset(i), 50));
    reportSlowest('rivals and conflicts of a pair', (i) => candidateDetail(db, pairs[i].id));
    reportSlowest('a decision', (i) =>
      decidePair(db, { ...pairs[i], status: i < DECISIONS / 2 ? 'approved' : 'rejected' }),
    );
    reportTime('the plot', () => calibration(db, {}));

    const bulk = { filter: {}, status: 'approved', side: 'above', threshold: 90 } as const;
    let actionId = 0;
    reportTime(
      'accept a tenth of the queue in bulk',
      () => (actionId = decideInBulk(db, unwatched, bulk).id),
    );
    reportTime('undo that', () => undoAction(db, actionId));
    reportTime('learn from the decisions and rank all pairs again', () => rerank(db, unwatched));
    db.close();
  },
};
