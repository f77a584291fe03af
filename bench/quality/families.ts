// With DUIYI_SAMPLES=1, this also prints a seeded sample of each family's beads, and its best terms, for labelling.
import { DOUBTFUL_BELOW } from '../../shared/alignment.ts';
import type { Evaluation } from '../eval.ts';
import { duiyi, parseRows, report } from '../harness.ts';
import { seededRandom } from '../invented-patents.ts';

const FAMILIES = [
  ['CN109313269A', 'US20180364366A1'],
  ['JP2019503206A', 'EP3023867A2'],
];
const SAMPLED_BEADS = 100;
const SHOWN_TERMS = 50;

interface Pair {
  source: string;
  target: string;
}

function sampleOf<T>(items: readonly T[], size: number): T[] {
  const random = seededRandom(7);
  const order = items.map(() => random());
  const last = order.toSorted((a, b) => a - b).at(size - 1) ?? 1;
  return items.filter((_, i) => order[i] <= last);
}

export function evaluate(evaluation: Evaluation): void {
  for (const family of FAMILIES) {
    const workspace = evaluation.scratch(`${family[0]}.duiyi`);
    const files = family.map((name) => evaluation.data(`families/${name}.pdf`));
    const { output, seconds } = duiyi(workspace, ['align', 'documents', ...files, '--commit']);
    const [{ rows }] = parseRows<{ rows: (Pair & { confidence: number })[] }>(output);
    const pairs = rows.filter(({ source, target }) => source && target);
    const sourceLength = (some: Pair[]) => some.reduce((sum, { source }) => sum + source.length, 0);
    const terms = parseRows<Pair>(duiyi(workspace, ['terms', 'list', '--top', '100000']).output);
    report(family.join(' with '), {
      pairs: pairs.length,
      doubtful: pairs.filter(({ confidence }) => confidence < DOUBTFUL_BELOW).length,
      sourcePaired: Number((sourceLength(pairs) / sourceLength(rows)).toFixed(3)),
      termPairs: terms.length,
      seconds: Number(seconds.toFixed(1)),
    });
    if (!process.env.DUIYI_SAMPLES) continue;
    sampleOf(pairs, SAMPLED_BEADS).forEach(({ source, target, confidence }, n) =>
      console.log(`${n + 1}. (${confidence}) ${source}\n${target}`),
    );
    for (const { source, target } of terms.slice(0, SHOWN_TERMS)) console.log(`${source} = ${target}`);
  }
}
