// Fits the confidence of a draft (engine/translation/confidence.ts) to a reader's labels: node bench/fit/drafts.ts LABELS [WORKSPACE]
// Each line of LABELS is a `Label`. It is drafted anew, in WORKSPACE if it asks for the memory and else in an empty one.
import { join } from 'node:path';
import { inspect } from 'node:util';
import { detectLanguage } from '../../electron/engine/languages/index.ts';
import { type Example, fitWeights, sigmoid, weigh } from '../../electron/engine/terms/logistic.ts';
import { DRAFT_WEIGHTS, weighedFeatures } from '../../electron/engine/translation/confidence.ts';
import { openWorkspace } from '../../electron/workbench/store/workspace.ts';
import { CONFIDENCE_BAR } from '../../shared/memory.ts';
import type { SourceLang } from '../../shared/text.ts';
import { draftSentences, wordsOf } from '../drafted-sentences.ts';
import { readRows, report, scratchFolder } from '../harness.ts';

interface Label {
  source: string;
  /** As it was judged. Once the draft's words have changed, articles aside, the label is left out. */
  draft: string;
  /** In meaning, and quicker to edit than to retype. */
  right: boolean;
  /** The text that it was drafted in, if more than itself. */
  text?: string;
  withMemory?: boolean;
}

/** How hard the weights are pulled back to the shipped ones, which stand for what the labels are too few to tell. */
const STIFFNESS = 1;
const FOLDS = 5;
const BARS = [0.5, CONFIDENCE_BAR, 0.7, 0.8];

const [labelsFile, workspace] = process.argv.slice(2);
if (!labelsFile) throw new Error('Usage: node bench/fit/drafts.ts LABELS [WORKSPACE]');
const labels = readRows<Label>(labelsFile);
if (!workspace && labels.some(({ withMemory }) => withMemory))
  throw new Error('Some labels were made with a memory: name its workspace.');
const empty = openWorkspace(join(scratchFolder(), 'empty.duiyi'));
const memory = workspace ? openWorkspace(workspace) : empty;

const examples: (Example<string> & { lang: SourceLang; fold: number })[] = [];
const texts = Map.groupBy(labels, ({ source, text = source, withMemory }) => `${!withMemory} ${text}`);
for (const [i, some] of [...texts.values()].entries()) {
  const [{ source, text = source, withMemory }] = some;
  const lang = detectLanguage(text);
  const drafts = draftSentences(withMemory ? memory : empty, { source: text });
  for (const { source, draft, right } of some) {
    const same = drafts.find(
      (each) => each.source === source && wordsOf(each.target).join() === wordsOf(draft).join(),
    );
    if (same) examples.push({ lang, right, features: weighedFeatures(lang, same.features), fold: i % FOLDS });
  }
}
for (const db of new Set([empty, memory])) db.close();
report('labels; those whose draft is unchanged', [labels.length, examples.length]);

for (const [lang, all] of Map.groupBy(examples, (each) => each.lang)) {
  const fitTo = (some: typeof all) => fitWeights(DRAFT_WEIGHTS[lang], some, STIFFNESS, 400);
  const weights = Object.entries(fitTo(all)).map(([name, weight]) => [name, Number(weight.toFixed(2))]);
  console.log(lang, inspect(Object.fromEntries(weights)));
  const heldOut = [...Map.groupBy(all, ({ fold }) => fold)].flatMap(([fold, some]) => {
    const fitted = fitTo(all.filter((each) => each.fold !== fold));
    return some.map(({ features, right }) => ({ right, chance: sigmoid(weigh(fitted, features)) }));
  });
  for (const bar of new Set(BARS)) {
    const passed = heldOut.filter(({ chance }) => chance >= bar);
    const right = passed.filter((each) => each.right).length;
    report(`cross-validated, at ${bar}`, { of: all.length, pass: passed.length, right });
  }
}
