// With DUIYI_SAMPLES=1, this also prints a seeded sample of the drafts that pass the bar, for labelling.
import { openWorkspace } from '../../electron/workbench/store/workspace.ts';
import type { PatentRecord } from '../../shared/corpus.ts';
import { CONFIDENCE_BAR } from '../../shared/memory.ts';
import { type DraftedSentence, draftSentences } from '../drafted-sentences.ts';
import type { Evaluation } from '../eval.ts';
import { duiyi, percentile, readRows, report } from '../harness.ts';
import { seededRandom } from '../invented-patents.ts';

const SAMPLE = { size: 100, seed: 13 };
const BANDS = 5;

const share = <Item>(items: readonly Item[], test: (item: Item) => unknown) =>
  Number((items.filter(test).length / items.length).toFixed(2));

function reportCalibration(sentences: readonly DraftedSentence[]): void {
  const judged = sentences.filter(({ isClose }) => isClose !== undefined);
  const bands = Map.groupBy(judged, ({ confidence }) => Math.min(BANDS - 1, Math.floor(confidence * BANDS)));
  for (const [band, some] of [...bands].sort(([a], [b]) => a - b))
    report(`confidence ${band / BANDS} to ${(band + 1) / BANDS}`, {
      drafts: some.length,
      close: share(some, ({ isClose }) => isClose),
    });
}

export function evaluate(evaluation: Evaluation): void {
  const workspaces = {
    empty: evaluation.scratch('no-memory.duiyi'),
    'with abstracts.jsonl': evaluation.workspace(),
  };
  for (const name of ['abstracts-labelled.jsonl', 'abstracts-tw.jsonl', 'patents-ja.jsonl'])
    for (const [label, workspace] of Object.entries(workspaces)) {
      const { output } = duiyi(workspace, ['draft', evaluation.data(name)]);
      report(`draft ${name}, ${label}`, evaluation.score('drafts', evaluation.data(name), output));
    }

  const db = openWorkspace(evaluation.workspace());
  const sentences = readRows<PatentRecord>(evaluation.data('abstracts-labelled.jsonl')).flatMap((text) =>
    draftSentences(db, text),
  );
  db.close();
  const times = sentences.map(({ milliseconds }) => milliseconds);
  report(
    'processor ms to draft a sentence: median, 95th percentile',
    [0.5, 0.95].map((at) => Math.round(percentile(times, at))),
  );
  reportCalibration(sentences);
  const passes = ({ confidence }: DraftedSentence) => confidence >= CONFIDENCE_BAR;
  report(`share of ${sentences.length} drafts that pass the bar`, share(sentences, passes));

  if (!process.env.DUIYI_SAMPLES) return;
  console.log(`A seeded sample of ${SAMPLE.size} that pass, to judge by reading:`);
  const random = seededRandom(SAMPLE.seed);
  sentences
    .map((sentence) => ({ ...sentence, order: random() }))
    .filter(passes)
    .sort((a, b) => a.order - b.order)
    .slice(0, SAMPLE.size)
    .forEach(({ source, target }, i) => console.log(`${i + 1}\t${source}\t${target}`));
}
