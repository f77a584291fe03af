// Fits the costs of engine/terms/sign-pairs.ts to the F1 of the labelled part names.
import { english } from '../../electron/engine/languages/en/index.ts';
import { NAME_COSTS } from '../../electron/engine/terms/sign-pairs.ts';
import { nameSigns, type SignName } from '../../electron/workbench/learning/mining/sign-names.ts';
import type { PatentRecord } from '../../shared/corpus.ts';
import { readRows } from '../harness.ts';
import { dataFile, db, fit, sampled } from './run.ts';

const labels = Map.groupBy(
  readRows<SignName & { id: string }>(dataFile('terms-patent.jsonl')),
  ({ id }) => id,
);
const abstracts = readRows<PatentRecord>(dataFile('abstracts-labelled.jsonl')).filter(({ id }) =>
  labels.has(id),
);

const keysOf = (patents: readonly PatentRecord[], namesIn: (patent: PatentRecord) => SignName[]) =>
  new Set(
    patents.flatMap((patent) =>
      namesIn(patent).map(({ sign, source, target }) =>
        [patent.id, sign, source, english.key(target)].join('\t'),
      ),
    ),
  );

fit({ NAME_COSTS }, sampled(abstracts), (some) => {
  const gold = keysOf(some, ({ id }) => labels.get(id)!);
  const found = keysOf(some, ({ source, target }) => nameSigns(db, 'zh', source, target));
  return 1 - (2 * [...found].filter((key) => gold.has(key)).length) / (gold.size + found.size);
});
