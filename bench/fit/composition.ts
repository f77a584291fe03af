// Fits the weights that compose a term's English, in engine/drafting, to the rank of the published English.
import { COMPOSE_WEIGHTS, composeTerm } from '../../electron/engine/drafting/compose.ts';
import { CONSTITUENT_WEIGHTS } from '../../electron/engine/drafting/constituent-options.ts';
import { DERIVED_WEIGHTS } from '../../electron/engine/drafting/derived-parts.ts';
import { english } from '../../electron/engine/languages/en/index.ts';
import { remember } from '../../electron/engine/remember.ts';
import type { Texts } from '../../electron/engine/sentences/passages.ts';
import { FORM_WEIGHTS } from '../../electron/engine/vocabulary/english-of.ts';
import { aboutText } from '../../electron/workbench/data/lexicon/term-context.ts';
import { openSuggester } from '../../electron/workbench/assist/terms/suggest.ts';
import { readRows } from '../harness.ts';
import { dataFile, db, fit, mean, sampled } from './run.ts';

const sourcesFor = remember((source) => openSuggester(db, aboutText({ lang: 'zh' }, source)));

function reciprocalRank({ source, target }: Texts): number {
  const place = composeTerm(sourcesFor(source), source).findIndex(
    (each) => english.key(each.english) === english.key(target),
  );
  return place < 0 ? 0 : 1 / (place + 1);
}

fit(
  { COMPOSE_WEIGHTS, CONSTITUENT_WEIGHTS, DERIVED_WEIGHTS, FORM_WEIGHTS },
  sampled(['terms-patent.jsonl', 'terms-tw.jsonl'].flatMap((name) => readRows<Texts>(dataFile(name)))),
  (some) => 1 - mean(some.map(reciprocalRank)),
  { ceiling: (path) => (path.endsWith('mostCutShort') ? 1 : Infinity) },
);
