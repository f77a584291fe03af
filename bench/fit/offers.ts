// Fits the weights that set a completion's length, and those that track its progress, to the keys that a typist presses.
import { OFFER_WEIGHTS } from '../../electron/engine/drafting/completion/completer.ts';
import { PROGRESS_WEIGHTS } from '../../electron/engine/drafting/completion/progress.ts';
import { openCompleter } from '../../electron/workbench/assist/completion/complete.ts';
import { type Case, type Row, rowsOf } from '../aligned-cases.ts';
import { readRows } from '../harness.ts';
import { dataFile, db, fit, mean, sampled } from './run.ts';

/** One key takes an offer whenever all of it is right. */
function keysPressed({ source, target }: Row): number {
  const completer = openCompleter(db, { lang: 'zh' }, source.join(''));
  const english = target.join(' ');
  let keys = 0;
  for (let at = 0; at < english.length; keys++) {
    const offer = completer.complete(english.slice(0, at));
    at += offer && english.startsWith(offer, at) ? offer.length : 1;
  }
  return keys;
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
