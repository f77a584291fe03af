// What `suggest` gains from the first decisions of the queue, in each order.
import { copyFileSync } from 'node:fs';
import { english } from '../../electron/engine/languages/en/index.ts';
import { languages } from '../../electron/engine/languages/index.ts';
import { suggestTerm } from '../../electron/workbench/assist/terms/suggest.ts';
import { pasteDocument } from '../../electron/workbench/data/documents/documents.ts';
import { alignClauses } from '../../electron/workbench/models/sentences/align-text.ts';
import type { Db } from '../../electron/workbench/store/db.ts';
import { openWorkspace } from '../../electron/workbench/store/workspace.ts';
import { type Decision, decidePair } from '../../electron/workbench/tasks/review/decisions.ts';
import { readQueue } from '../../electron/workbench/tasks/review/queue.ts';
import type { PatentRecord } from '../../shared/corpus.ts';
import type { Candidate } from '../../shared/review.ts';
import { textAt } from '../../shared/text.ts';
import type { Evaluation } from '../eval.ts';
import { formatRows, readRows, report } from '../harness.ts';

const DECISIONS = 200;
const SETS = { 'terms-patent': 'abstracts-labelled', 'terms-tw': 'abstracts-tw' };

const waiting = (db: Db, by: 'worth' | 'combined') => [
  ...readQueue(db, { filter: { status: 'candidate' }, by }, 5000),
];

const ORDERS: Record<string, (db: Db) => Candidate[]> = {
  'no decisions': () => [],
  'by confidence': (db) => waiting(db, 'combined'),
  'by confidence, of the open documents only': (db) =>
    waiting(db, 'worth')
      .filter(({ uses }) => uses)
      .sort((a, b) => b.scores.combined - a.scores.combined),
  'by worth': (db) => waiting(db, 'worth'),
};

const wordsOf = (text: string) => ` ${english.key(text.replace(/[^\p{L}\p{N}]+/gu, ' '))} `;

/**
 * A reviewer who wants the published English of the open documents, and has not seen the labelled terms. Where they
 * have the source term, a pair is accepted if the same clause has its English. Any other is accepted if it is likely right.
 */
function reviewerOf(db: Db, documents: readonly PatentRecord[]) {
  const texts = documents.flatMap(({ source, target }) =>
    alignClauses(db, 'zh', source, target).map((clause) => ({
      source: languages.zh.key(textAt(source, clause.source)),
      target: wordsOf(textAt(target, clause.target)),
    })),
  );
  return ({ source, target, scores }: Candidate): Decision['status'] => {
    const having = texts.filter((text) => text.source.includes(languages.zh.key(source)));
    const isWanted = having.some((text) => text.target.includes(wordsOf(target)));
    return (having.length > 0 ? isWanted : scores.combined >= 0.5) ? 'approved' : 'rejected';
  };
}

export function evaluate(evaluation: Evaluation): void {
  for (const [set, corpus] of Object.entries(SETS)) {
    const gold = evaluation.data(`${set}.jsonl`);
    const terms = readRows<{ id: string; source: string }>(gold);
    const documents = readRows<PatentRecord>(evaluation.data(`${corpus}.jsonl`)).filter(({ id }) =>
      terms.some((term) => term.id === id),
    );
    for (const [name, list] of Object.entries(ORDERS)) {
      const copy = evaluation.scratch(`${set} ${name}.duiyi`);
      copyFileSync(evaluation.workspace(), copy);
      const db = openWorkspace(copy);
      const judge = reviewerOf(db, documents);
      for (const { source } of documents) pasteDocument(db, { text: source, lang: 'zh' });
      const decisions = list(db)
        .slice(0, DECISIONS)
        .map((pair) => ({ ...pair, status: judge(pair), isVetting: true }));
      for (const decision of decisions) decidePair(db, decision);
      const offers = terms.map(({ source }) => ({
        source,
        targets: suggestTerm(db, { lang: 'zh' }, source).map(({ target }) => target),
      }));
      db.close();
      report(`${set}, ${name}`, {
        ...evaluation.score('suggest', gold, formatRows(offers)),
        documents: documents.length,
        decisions: decisions.length,
        accepted: decisions.filter(({ status }) => status === 'approved').length,
      });
    }
  }
}
