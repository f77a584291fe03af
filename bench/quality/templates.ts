import type { PatentRecord } from '../../shared/corpus.ts';
import { findOpenSlots } from '../../shared/markup.ts';
import { TEMPLATE_METHODS, type TemplateMethod } from '../../shared/templates.ts';
import { contains, textAt } from '../../shared/text.ts';
import { splitSource } from '../../electron/engine/sentences/split.ts';
import { languages } from '../../electron/engine/languages/index.ts';
import { openMatcher } from '../../electron/workbench/assist/matches/matcher.ts';
import type { Db } from '../../electron/workbench/store/db.ts';
import { openWorkspace } from '../../electron/workbench/store/workspace.ts';
import { draftClauses } from '../../electron/workbench/assist/matches/draft-clauses.ts';
import type { Evaluation } from '../eval.ts';
import { readRows, report } from '../harness.ts';
import { seededRandom } from '../invented-patents.ts';

const SAMPLE_SIZE = 100;
const SAMPLE_SEED = 5;
/** From a word to its last letter or bracket, without crossing a comma, colon, semicolon or full stop. */
const CLAUSE = /[\p{L}\d](?:[^，,；;：:。]*[\p{L}\d)）])?/gu;

/** For each clause, the best draft of the template that covers it, if one does. */
function draftAll(db: Db, method: TemplateMethod, sentences: readonly string[]) {
  const matcher = openMatcher(db, { lang: 'zh' }, { method });
  return sentences.flatMap((sentence) => {
    const matched = draftClauses(matcher, sentence).filter(({ drafts }) => drafts.length > 0);
    return Array.from(sentence.matchAll(CLAUSE), ({ 0: clause, index }) => {
      const cover = matched.find((span) => contains(span, { start: index, end: index + clause.length }));
      return cover && { source: textAt(sentence, cover), ...cover.drafts[0] };
    });
  });
}

export function evaluate(evaluation: Evaluation): void {
  const db = openWorkspace(evaluation.workspace());
  const sentences = readRows<PatentRecord>(evaluation.data('abstracts-labelled.jsonl')).flatMap(
    ({ source }) => splitSource(languages.zh, source, 'sentence').map((span) => textAt(source, span)),
  );
  const [all] = TEMPLATE_METHODS.map((method) => {
    const clauses = draftAll(db, method, sentences);
    const matched = clauses.filter((draft) => draft !== undefined);
    const share = (count: number) => Number((count / clauses.length).toFixed(3));
    report(`clauses with a template match (${method} mined templates, and the starters)`, {
      clauses: clauses.length,
      matched: share(matched.length),
      byMined: share(matched.filter(({ uses }) => uses > 0).length),
      withNoOpenSlot: share(matched.filter(({ target }) => findOpenSlots(target).length === 0).length),
    });
    return matched;
  });
  db.close();

  console.log(`A seeded sample of ${SAMPLE_SIZE} matched clauses, to judge by reading:`);
  const random = seededRandom(SAMPLE_SEED);
  all
    .map((draft) => ({ ...draft, order: random() }))
    .sort((a, b) => a.order - b.order)
    .slice(0, SAMPLE_SIZE)
    .forEach(({ source, target }, i) => console.log(`${i + 1}\t${source}\t${target}`));
}
