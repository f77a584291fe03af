import { SOURCE_LANGS, type SourceLang } from '../../../shared/text.ts';
import type { ClausePair } from '../../engine/text/lesson.ts';
import { LONGEST_JUMP } from '../../engine/words/hmm.ts';
import { englishWord } from '../../engine/words/stem.ts';
import { countJumps, DIRECTIONS, isTrusted, noJumps } from '../../engine/words/word-model.ts';
import type { Learner } from '../learning/learner.ts';
import { type Db, sql } from '../store/db.ts';
import { markChanged } from '../store/revisions.ts';
import { ITSELF, WORD_MODEL } from './word-counts.ts';

function countWords(clauses: readonly ClausePair[]): Map<string, Map<string, number>> {
  const counts = new Map<string, Map<string, number>>();
  function count(source: string, target: string): void {
    let partners = counts.get(source);
    if (!partners) counts.set(source, (partners = new Map<string, number>()));
    partners.set(target, (partners.get(target) ?? 0) + 1);
  }
  for (const { source, target, links } of clauses) {
    for (const { lemma } of source) count(lemma, ITSELF);
    const words = target.map(({ key }) => englishWord(key));
    for (const { stem } of words) count(ITSELF, stem);
    for (const [i, j] of links) count(source[i].lemma, words[j].singular);
  }
  return counts;
}

function prepareLanguage(db: Db, lang: SourceLang, clauses: readonly ClausePair[], sign: 1 | -1): () => void {
  const words = countWords(clauses);
  const jumps = DIRECTIONS.map((direction) => {
    const counts = noJumps();
    for (const { links } of clauses) countJumps(links, direction, counts, sign);
    return { direction, counts };
  });
  const addWord = sql(
    db,
    'INSERT INTO word_counts VALUES (?, ?, ?, ?) ON CONFLICT DO UPDATE SET count = count + excluded.count',
  );
  const dropWord = sql(
    db,
    'DELETE FROM word_counts WHERE lang = ? AND source = ? AND target = ? AND count <= 0',
  );
  const addJump = sql(
    db,
    'INSERT INTO word_jumps VALUES (?, ?, ?, ?) ON CONFLICT DO UPDATE SET count = count + excluded.count',
  );
  return () => {
    for (const [source, partners] of words) {
      for (const [target, count] of partners) {
        addWord.run(lang, source, target, sign * count);
        if (sign < 0) dropWord.run(lang, source, target);
      }
    }
    for (const { direction, counts } of jumps)
      counts.forEach((count, i) => addJump.run(lang, direction, i - LONGEST_JUMP, count));
    sql(db, 'DELETE FROM word_jumps WHERE count = 0').run();
    markChanged(db, WORD_MODEL);
  };
}

/** The model is whole numbers counted from stored links, so unlearning takes back exactly what was added. */
export const wordLearner: Learner = {
  prepare(db, works, sign) {
    const writes = SOURCE_LANGS.flatMap((lang) => {
      const clauses = works
        .filter((work) => work.lang === lang)
        .flatMap(({ lessons }) => lessons.flatMap((lesson) => lesson.clauses.filter(isTrusted)));
      return clauses.length > 0 ? [prepareLanguage(db, lang, clauses, sign)] : [];
    });
    return () => writes.forEach((apply) => apply());
  },
};
