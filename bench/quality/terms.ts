// With DUIYI_SAMPLES=1 it also prints the pairs to judge.
import { writeFileSync } from 'node:fs';
import { english } from '../../electron/engine/languages/en/index.ts';
import { languages } from '../../electron/engine/languages/index.ts';
import { bundledDictionary } from '../../electron/workbench/data/lexicon/bundled-dictionary.ts';
import type { PatentRecord } from '../../shared/corpus.ts';
import { MINING_METHODS, SCORE_NAMES } from '../../shared/mining.ts';
import { type CountedPair, PAPER_SCORES } from '../../shared/printed-terms.ts';
import type { Candidate } from '../../shared/review.ts';
import type { Evaluation } from '../eval.ts';
import { duiyi, formatRows, parseRows, readRows, report } from '../harness.ts';
import { seededRandom } from '../invented-patents.ts';

export const BRACKETED_SIGNS = /\s*[(（]\s*(?:[A-Za-z]{0,3}\d[\dA-Za-z.'’′,，、;；~\-\s]*|[A-Z])[)）]/g;
const SAMPLE = { from: 1000, size: 200, seed: 4 };

const list = (workspace: string, ...args: string[]) =>
  parseRows<Candidate>(duiyi(workspace, ['terms', 'list', ...args]).output);

const notInDictionary = (pairs: Candidate[]) =>
  pairs.filter(({ source }) => !bundledDictionary().has(languages.zh.key(source)));

function printSample(title: string, pairs: readonly CountedPair[]): void {
  console.log(`\n## ${title}\n${pairs.map(({ source, target }) => `${source}\t${target}`).join('\n')}`);
}

function printSamples(workspace: string, top: Candidate[]): void {
  const random = seededRandom(SAMPLE.seed);
  const shuffled = top.map((pair) => ({ pair, order: random() })).sort((a, b) => a.order - b.order);
  printSample(
    `${SAMPLE.size} of the top ${SAMPLE.from}`,
    shuffled.slice(0, SAMPLE.size).map(({ pair }) => pair),
  );
  for (const score of SCORE_NAMES)
    printSample(
      `top 50 by ${score}`,
      notInDictionary(list(workspace, '--by', score, '--top', '1000')).slice(0, 50),
    );
}

function reportPrintedMethods(evaluation: Evaluation): void {
  const run = (...args: string[]) => duiyi(evaluation.scratch('signs.duiyi'), ['terms', ...args]).output;
  for (const sentences of ['numerals', 'combined']) {
    const output = run('signs', evaluation.data('abstracts-labelled.jsonl'), '--sentences', sentences);
    report(
      `terms signs --method paper --sentences ${sentences}`,
      evaluation.score('terms', evaluation.data('terms-patent.jsonl'), output),
    );
  }
  const repeats = (...args: string[]) => run('repeats', evaluation.data('abstracts.jsonl'), ...args);
  report('terms repeats --counts', repeats('--counts').trim());
  for (const score of process.env.DUIYI_SAMPLES ? PAPER_SCORES : [])
    printSample(`terms repeats, top 50 by ${score}`, parseRows(repeats('--by', score, '--top', '50')));
}

export function evaluate(evaluation: Evaluation): void {
  const signs = duiyi(evaluation.scratch('signs.duiyi'), [
    'terms',
    'signs',
    evaluation.data('abstracts-labelled.jsonl'),
  ]);
  report(
    'terms signs, empty workspace',
    evaluation.score('terms', evaluation.data('terms-patent.jsonl'), signs.output),
  );

  reportPrintedMethods(evaluation);

  const [corpus, workspace] = [evaluation.scratch('unsigned.jsonl'), evaluation.scratch('unsigned.duiyi')];
  const unsigned = readRows<PatentRecord>(evaluation.data('abstracts.jsonl')).map(
    ({ id, source, target }) => ({
      id,
      source: source.replace(BRACKETED_SIGNS, ''),
      target: target.replace(BRACKETED_SIGNS, ''),
    }),
  );
  writeFileSync(corpus, formatRows(unsigned));
  duiyi(workspace, ['import', 'corpus', corpus]);
  const pairs = notInDictionary(list(workspace));
  report('without signs: candidates whose term CC-CEDICT lacks', pairs.length);
  const counts = MINING_METHODS.map(
    (method) => [method, pairs.filter(({ methods }) => methods.includes(method)).length] as const,
  );
  report('those found by each method', Object.fromEntries(counts));

  // Not a measure of precision, since a right synonym disagrees too, but it moves when boundaries get worse.
  const top = pairs.slice(0, SAMPLE.from);
  const named = Map.groupBy(list(evaluation.workspace(), '--method', 'signs'), ({ source }) => source);
  const signed = top.filter(({ source }) => named.has(source));
  const agreeing = signed.filter(({ source, target }) =>
    named.get(source)!.some((name) => english.key(name.target) === english.key(target)),
  );
  report(
    `top ${SAMPLE.from} that name a signed part, with the same English`,
    `${agreeing.length} of ${signed.length}`,
  );
  if (process.env.DUIYI_SAMPLES) printSamples(workspace, top);
}
