import { readFileSync } from 'node:fs';
import { english } from '../../electron/engine/languages/en/index.ts';
import type { WordAlignmentOptions } from '../../electron/engine/words/align-corpus.ts';
import { formatPharaoh, parseTokenisedPairs } from '../../electron/formats/word-links/pharaoh.ts';
import { alignSentences } from '../../electron/workbench/models/sentences/align-text.ts';
import type { Db } from '../../electron/workbench/store/db.ts';
import { openWorkspace } from '../../electron/workbench/store/workspace.ts';
import { alignTokenised } from '../../electron/workbench/tasks/alignment/align-tokenised.ts';
import { linkTerms } from '../../electron/workbench/assist/terms/link-terms.ts';
import { textAt } from '../../shared/text.ts';
import type { Evaluation } from '../eval.ts';
import { duiyi, readRows, report } from '../harness.ts';

const VARIANTS: Record<string, WordAlignmentOptions> = {
  'without lemmas': { without: ['lemmas'] },
  'without synonyms': { without: ['synonyms'] },
  'without leftovers': { without: ['leftovers'] },
  'without readings and loanwords': { without: ['sounds'] },
  'without learned counts': { without: ['statistics'] },
  'staged: surface forms': { method: 'staged', without: ['lemmas', 'synonyms', 'articles', 'leftovers'] },
  'staged: + lemmas': { method: 'staged', without: ['synonyms', 'articles', 'leftovers'] },
  'staged: + synonyms': { method: 'staged', without: ['articles', 'leftovers'] },
  'staged: + leftovers': { method: 'staged', without: ['articles'] },
  'staged: + articles (as printed)': { method: 'staged' },
};

type Row = Record<'id' | 'source' | 'target', string>;

const BRACKETED_SIGN = /\s*[(（]\s*\d[^()（）]{0,20}[)）]/g;

/** The sentences of the labelled abstracts, each with the part names that it has on both sides, before their sign. */
function labelledSentences(db: Db, evaluation: Evaluation) {
  const terms = readRows<Row & { sign: string }>(evaluation.data('terms-patent.jsonl'));
  const ofAbstract = Map.groupBy(terms, ({ id }) => id);
  const hasName = (text: string, name: string, sign: string) =>
    text
      .normalize('NFKC')
      .toLowerCase()
      .replaceAll(' ', '')
      .includes(`${name}(${sign})`.toLowerCase().replaceAll(' ', ''));
  return readRows<Row>(evaluation.data('abstracts-labelled.jsonl'))
    .filter(({ id }) => ofAbstract.has(id))
    .flatMap((abstract) =>
      alignSentences(db, 'zh', abstract.source, abstract.target).map((bead) => {
        const [source, target] = [textAt(abstract.source, bead.source), textAt(abstract.target, bead.target)];
        const names = ofAbstract
          .get(abstract.id)!
          .filter(
            (name) => hasName(source, name.source, name.sign) && hasName(target, name.target, name.sign),
          );
        return { source, target, names };
      }),
    );
}

/** The share of part names that are lit with exactly their labelled words, and with some of them. */
function scoreLitTerms(
  db: Db,
  sentences: ReturnType<typeof labelledSentences>,
  edit: (text: string) => string,
) {
  const nested = (a: string, b: string) => a.includes(b) || b.includes(a);
  const outcomes = sentences.flatMap(({ names, ...texts }) => {
    const [source, target] = [edit(texts.source), edit(texts.target)];
    const lit = linkTerms(db, { lang: 'zh' }, source, target).map((link) => [
      textAt(source, link.source),
      english.key(textAt(target, link.target)),
    ]);
    return names.map((name) => {
      const wanted = english.key(name.target);
      if (lit.some(([from, to]) => from === name.source && to === wanted)) return 'whole';
      return lit.some(([from, to]) => nested(from, name.source) && nested(to, wanted))
        ? 'otherBounds'
        : 'missed';
    });
  });
  const share = (outcome: string) =>
    Number((outcomes.filter((each) => each === outcome).length / outcomes.length).toFixed(3));
  return { whole: share('whole'), otherBounds: share('otherBounds'), mentions: outcomes.length };
}

export function evaluate(evaluation: Evaluation): void {
  const db = openWorkspace(evaluation.workspace());
  const empty = openWorkspace(evaluation.scratch('empty.duiyi'));
  for (const name of ['words-zh', 'words-ja']) {
    const file = evaluation.data(`${name}.txt`);
    const score = (output: string) => evaluation.score('words', evaluation.data(`${name}.gold`), output);
    const pairs = parseTokenisedPairs(file, readFileSync(file, 'utf8'));
    const align = (workspace: Db, options?: WordAlignmentOptions) =>
      score(alignTokenised(workspace, pairs, options).map(formatPharaoh).join('\n'));
    report(`${name}, align words`, score(duiyi(evaluation.workspace(), ['align', 'words', file]).output));
    report(`${name}, in an empty workspace`, align(empty));
    for (const [variant, options] of Object.entries(VARIANTS))
      report(`${name}, ${variant}`, align(db, options));
  }
  const sentences = labelledSentences(db, evaluation);
  const withoutSigns = (text: string) => text.replace(BRACKETED_SIGN, '');
  report(
    'part names lit',
    scoreLitTerms(db, sentences, (text) => text),
  );
  report('part names lit, signs taken out', scoreLitTerms(db, sentences, withoutSigns));
  report(
    'part names lit, signs taken out, in an empty workspace',
    scoreLitTerms(empty, sentences, withoutSigns),
  );
  db.close();
  empty.close();
}
