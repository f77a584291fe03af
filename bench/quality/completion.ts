import { openCompleter } from '../../electron/workbench/assist/completion/complete.ts';
import type { Db } from '../../electron/workbench/store/db.ts';
import { openWorkspace } from '../../electron/workbench/store/workspace.ts';
import type { SourceLang } from '../../shared/text.ts';
import type { Evaluation } from '../eval.ts';
import { readRows, report } from '../harness.ts';
import { isForFitting, type Sentence, typeOut } from '../typist.ts';

/** Types each row in this process, which asks only where the typist stops and so takes a fraction of the scorer's time. */
export function measureTyping(db: Db, lang: SourceLang, rows: readonly Sentence[]) {
  let [keys, characters, offersAtTheEnd] = [0, 0, 0];
  for (const { source, target, draft } of rows) {
    const [completer, english] = [openCompleter(db, { lang }, source, draft), target.replace(/\s+/g, ' ')];
    keys += typeOut(completer, english);
    characters += english.length;
    if (completer.complete(english).trim()) offersAtTheEnd++;
  }
  return { saved: Number((1 - keys / characters).toFixed(4)), offersAtTheEnd, rows: rows.length };
}

export function evaluate(evaluation: Evaluation): void {
  const rows = (name: string) => readRows<Sentence>(evaluation.data(`${name}.jsonl`));
  const empty = openWorkspace(evaluation.scratch('completion.duiyi'));
  const machine = rows('machine-sentences-ja').filter((row) => !isForFitting(row));
  report('complete, machine-sentences-ja not fitted on, empty', measureTyping(empty, 'ja', machine));
  report('complete, patents-ja, empty', measureTyping(empty, 'ja', rows('patents-ja')));
  report('complete, segments-patent, empty', measureTyping(empty, 'zh', rows('segments-patent')));
  const learned = openWorkspace(evaluation.workspace());
  report(
    'complete, segments-patent, with abstracts.jsonl',
    measureTyping(learned, 'zh', rows('segments-patent')),
  );
  for (const db of [empty, learned]) db.close();
}
