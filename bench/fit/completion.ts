// node bench/fit/completion.ts WORKSPACE DATA_FOLDER: prints electron/engine/drafting/completion/weights.ts.
// It fits the weights by maximum likelihood on text that is neither in the workspace nor scored: abstracts, with that
// workspace and with an empty one, and the machine-translated sentences that bench/quality/completion.ts leaves to it.
import { join } from 'node:path';
import { CLUES } from '../../electron/engine/drafting/completion/clues.ts';
import type { Forecast } from '../../electron/engine/drafting/completion/forecast.ts';
import { isFunctionWord, wordsOf } from '../../electron/engine/drafting/pieces.ts';
import { alignClauses, alignSentences } from '../../electron/workbench/models/sentences/align-text.ts';
import { openCompleter } from '../../electron/workbench/assist/completion/complete.ts';
import type { Db } from '../../electron/workbench/store/db.ts';
import { openWorkspace } from '../../electron/workbench/store/workspace.ts';
import type { PatentRecord } from '../../shared/corpus.ts';
import { type SourceLang, textAt } from '../../shared/text.ts';
import { readRows, scratchFolder } from '../harness.ts';
import { isForFitting, type Sentence } from '../typist.ts';

interface Choice {
  /** -1 where no candidate is right. */
  right: number;
  /** For each candidate, where its weights start. */
  offsets: Uint8Array;
  clues: Float32Array;
}

const [ABSTRACTS, EPOCHS, RATE] = [60, 3, 0.15];
/** Close matches are too rare between abstracts to fit their weight. */
const SET_BY_HAND: Record<string, number | undefined> = { inMatch: 9 };

const [workspace, folder] = process.argv.slice(2);
const db = openWorkspace(workspace);
const empty = openWorkspace(join(scratchFolder(), 'empty.duiyi'));
const scored = new Set(
  readRows<PatentRecord>(join(folder, 'sentences-patent.jsonl')).map(({ id }) => id.slice(0, -1)),
);
const abstracts = readRows<PatentRecord>(join(folder, 'abstracts-labelled.jsonl'))
  .filter(({ id }) => !scored.has(id.slice(0, -1)))
  .filter((_, i, all) => i % Math.max(1, Math.floor(all.length / ABSTRACTS)) === 0);

function choiceAt(forecast: Forecast, word: string, prefix: string): Choice[] {
  const words = [...forecast.candidates(prefix)];
  const clues = new Float32Array(words.length * CLUES.length);
  words.forEach((each, i) => clues.set(forecast.clueReader.clues(each, prefix), i * CLUES.length));
  const offsets = Uint8Array.from(words, (each) => (isFunctionWord(each) ? CLUES.length : 0));
  return words.length > 0 ? [{ right: words.indexOf(word), offsets, clues }] : [];
}

function choicesIn(
  workspace: Db,
  lang: SourceLang,
  { source, target, draft }: Omit<Sentence, 'id'>,
): Choice[] {
  let forecast = openCompleter(workspace, { lang }, source, draft).start;
  return wordsOf(target).flatMap((word) => {
    const prefixes = new Set([0, 1, 2, 4].map((length) => word.slice(0, length)));
    const found = [...prefixes].flatMap((prefix) => choiceAt(forecast, word, prefix));
    forecast = forecast.after(word);
    return found;
  });
}

const choices = [
  ...abstracts.flatMap(({ source, target }, n) =>
    (n % 3 ? alignSentences : alignClauses)(db, 'zh', source, target).flatMap((pair) =>
      choicesIn(n % 2 ? empty : db, 'zh', {
        source: textAt(source, pair.source),
        target: textAt(target, pair.target),
      }),
    ),
  ),
  ...readRows<Sentence>(join(folder, 'machine-sentences-ja.jsonl'))
    .filter(isForFitting)
    .flatMap((sentence) => [empty, db].flatMap((workspace) => choicesIn(workspace, 'ja', sentence))),
];

const weights = Float64Array.from([...CLUES, ...CLUES], (clue) => SET_BY_HAND[clue] ?? 0);
const squares = new Float64Array(weights.length).fill(1);

/** One step of AdaGrad; gives the loss before it. */
function learn({ right, offsets, clues }: Choice): number {
  const size = CLUES.length;
  const odds = Array.from(offsets, (offset, i) => {
    let score = 0;
    for (let k = 0; k < size; k++) score += weights[offset + k] * clues[i * size + k];
    return Math.exp(score);
  });
  const total = odds.reduce((sum, each) => sum + each, 1);
  const slope = new Float64Array(weights.length);
  offsets.forEach((offset, i) => {
    const error = Number(i === right) - odds[i] / total;
    if (Math.abs(error) < 1e-4) return;
    for (let k = 0; k < size; k++) slope[offset + k] += error * clues[i * size + k];
  });
  slope.forEach((step, k) => {
    if (!SET_BY_HAND[CLUES[k % size]]) weights[k] += (RATE * step) / Math.sqrt((squares[k] += step * step));
  });
  return -Math.log((odds[right] ?? 1) / total);
}

for (let epoch = 0; epoch < EPOCHS; epoch++) {
  // A stride that is prime visits every choice once, out of the order of the texts.
  const loss = choices.reduce((sum, _, i) => sum + learn(choices[(i * 104_729) % choices.length]), 0);
  console.error(
    `${abstracts.length} abstracts, ${choices.length} choices, loss ${(loss / choices.length).toFixed(4)}`,
  );
}

const rows = CLUES.map(
  (clue, k) => `  ${clue}: [${+weights[k].toFixed(2)}, ${+weights[CLUES.length + k].toFixed(2)}],`,
);
console.log(`import type { Clue } from './clues.ts';

/** What each clue adds to a word's log odds. bench/fit/completion.ts prints this file. */
export const WEIGHTS: Record<Clue, [contentWord: number, functionWord: number]> = {
${rows.join('\n')}
};`);
