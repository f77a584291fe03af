import type { Evaluation } from '../eval.ts';
import { duiyi, readRows, report } from '../harness.ts';

/** All in an empty workspace, with no Japanese dictionary. */
export function evaluate(evaluation: Evaluation): void {
  const run = (args: string[], input?: string) =>
    duiyi(evaluation.scratch('japanese.duiyi'), [...args, '--source-lang', 'ja'], input).output;
  const terms = evaluation.data('terms-ja.jsonl');
  const names = readRows<{ source: string }>(terms).map(({ source }) => `${source}\n`);
  report('suggest, terms-ja', evaluation.score('suggest', terms, run(['suggest'], names.join(''))));

  const patents = evaluation.data('patents-ja.jsonl');
  report('draft, patents-ja', evaluation.score('drafts', patents, run(['draft', patents])));
}
