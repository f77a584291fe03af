// How many pairs each band of confidence holds. With DUIYI_SAMPLES=1 it also prints a seeded sample of each, shuffled
// and without scores so that it is judged blind, and then the key to it.
import type { Candidate } from '../../shared/review.ts';
import type { Evaluation } from '../eval.ts';
import { duiyi, parseRows, report } from '../harness.ts';
import { seededRandom } from '../invented-patents.ts';

const EDGES = [0, 0.15, 0.4, 0.6, 0.8, 0.95, Infinity];
const SAMPLE = { size: 30, seed: 17 };
const JAPANESE_FAMILY = ['JP2019503206A', 'EP3023867A2'];

function japaneseWorkspace(evaluation: Evaluation): string {
  const workspace = evaluation.scratch('confidence-ja.duiyi');
  const files = JAPANESE_FAMILY.map((name) => evaluation.data(`families/${name}.pdf`));
  duiyi(workspace, ['align', 'documents', ...files, '--commit']);
  duiyi(workspace, ['import', 'corpus', evaluation.data('patents-ja.jsonl')]);
  return workspace;
}

export function reportBands(name: string, pairs: readonly Candidate[]): void {
  const random = seededRandom(SAMPLE.seed);
  const shuffled = <Item>(items: readonly Item[]) =>
    items
      .map((item) => ({ item, order: random() }))
      .sort((a, b) => a.order - b.order)
      .map(({ item }) => item);
  const sample = EDGES.slice(0, -1).flatMap((least, band) => {
    const inBand = pairs.filter(
      ({ scores }) => least <= scores.combined && scores.combined < EDGES[band + 1],
    );
    const chosen = shuffled(inBand).slice(0, SAMPLE.size);
    const mean = chosen.reduce((sum, { scores }) => sum + scores.combined, 0) / chosen.length;
    report(`${name}, from ${least}`, {
      pairs: inBand.length,
      sampled: chosen.length,
      mean: Number(mean.toFixed(2)),
    });
    return chosen.map((pair) => ({ ...pair, band }));
  });
  if (!process.env.DUIYI_SAMPLES) return;
  const blind = shuffled(sample);
  blind.forEach(({ source, target }, i) => console.log(`${i}\t${source}\t${target}`));
  report(
    `${name}, the band of each`,
    blind.map(({ band }) => band),
  );
}

export function evaluate(evaluation: Evaluation): void {
  const workspaces = { Chinese: evaluation.workspace(), Japanese: japaneseWorkspace(evaluation) };
  for (const [name, workspace] of Object.entries(workspaces))
    reportBands(name, parseRows<Candidate>(duiyi(workspace, ['terms', 'list']).output));
}
