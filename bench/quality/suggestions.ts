import type { Evaluation } from '../eval.ts';
import { duiyi, readRows, report } from '../harness.ts';

export function evaluate(evaluation: Evaluation): void {
  const workspaces = {
    empty: evaluation.scratch('no-memory.duiyi'),
    'with abstracts.jsonl': evaluation.workspace(),
    'with the glossaries too': evaluation.withGlossaries('suggest.duiyi'),
  };
  for (const name of ['terms-patent', 'terms-tw']) {
    const terms = evaluation.data(`${name}.jsonl`);
    const sources = readRows<{ source: string }>(terms).map(({ source }) => `${source}\n`);
    for (const [state, workspace] of Object.entries(workspaces)) {
      const { output } = duiyi(workspace, ['suggest'], sources.join(''));
      report(`suggest, ${name}, ${state}`, evaluation.score('suggest', terms, output));
    }
  }
}
