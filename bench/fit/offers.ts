// Fits the weights that set a completion's length, and those that track its progress, to the keys that a typist presses.
import { OFFER_WEIGHTS } from '../../electron/engine/drafting/completion/completer.ts';
import { PROGRESS_WEIGHTS } from '../../electron/engine/drafting/completion/progress.ts';
import { openCompleter } from '../../electron/workbench/assist/completion/complete.ts';
import { type Case, type Row, rowsOf } from '../aligned-cases.ts';
import { readRows } from '../harness.ts';
import { typeOut } from '../typist.ts';
import { dataFile, db, fit, mean, sampled } from './run.ts';

function keysPressed({ source, target }: Row): number {
  return typeOut(openCompleter(db, { lang: 'zh' }, source.join('')), target.join(' '));
}

const rows = readRows<Case>(dataFile('sentences-patent.jsonl'))
  .flatMap(rowsOf)
  .filter(({ source, target }) => source.length > 0 && target.length > 0);

fit(
  { OFFER_WEIGHTS, PROGRESS_WEIGHTS },
  sampled(rows),
  (some) => mean(some.map(keysPressed)) / mean(some.map(({ target }) => target.join(' ').length)),
  { ceiling: (path) => (path.startsWith('PROGRESS') ? 1 : Infinity) },
);
