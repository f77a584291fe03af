import { SOURCE_LANGS, type SourceLang } from '../../../../shared/text.ts';
import type { ClausePair } from '../../../engine/text/lesson.ts';
import { LONGEST_JUMP } from '../../../engine/words/hmm.ts';
import { englishWord } from '../../../engine/words/stem.ts';
import { countJumps, DIRECTIONS, isTrusted, noJumps } from '../../../engine/words/word-model.ts';
import type { Learner } from '../lessons/learner.ts';
import { ITSELF } from '../../models/words/word-counts.ts';
import { type CountTable, prepareCounts, Tally } from '../../store/add-counts.ts';
import { sql } from '../../store/db.ts';
import { markChanged } from '../../store/revisions.ts';

const WORD_COUNTS: CountTable = { name: 'word_counts', keys: ['lang', 'source', 'target'] };

function countWords(clauses: readonly ClausePair[]): Tally {
  const tally = new Tally();
  for (const { source, target, links } of clauses) {
    const words = target.map(({ key }) => englishWord(key));
    for (const { lemma } of source) tally.add(lemma, ITSELF);
    for (const { stem } of words) tally.add(ITSELF, stem);
    for (const [i, j] of links) tally.add(source[i].lemma, words[j].singular);
  }
  return tally;
}

function countLanguage(lang: SourceLang, clauses: readonly ClausePair[], sign: 1 | -1) {
  const jumps = DIRECTIONS.map((direction) => {
    const counts = noJumps();
    for (const { links } of clauses) countJumps(links, direction, counts, sign);
    return { direction, counts };
  });
  return { lang, words: countWords(clauses).serialise(), jumps };
}

const ADD_JUMP =
  'INSERT INTO word_jumps VALUES (?, ?, ?, ?) ON CONFLICT DO UPDATE SET count = count + excluded.count';

/** The model is whole numbers counted from stored links, so unlearning takes back exactly what was added. */
export const wordLearner: Learner<ReturnType<typeof countLanguage>[]> = {
  digest: (works, sign) =>
    SOURCE_LANGS.flatMap((lang) => {
      const clauses = works
        .filter((work) => work.lang === lang)
        .flatMap(({ lessons }) => lessons.flatMap((lesson) => lesson.clauses.filter(isTrusted)));
      return clauses.length > 0 ? [countLanguage(lang, clauses, sign)] : [];
    }),
  forgetAll(db) {
    db.exec('DELETE FROM word_counts; DELETE FROM word_jumps');
    markChanged(db, 'words');
  },
  prepare: (db, _works, sign, counted) => () => {
    for (const { lang, words, jumps } of counted) {
      prepareCounts(db, WORD_COUNTS, words, sign)(lang);
      for (const { direction, counts } of jumps)
        counts.forEach((count, i) => sql(db, ADD_JUMP).run(lang, direction, i - LONGEST_JUMP, count));
    }
    sql(db, 'DELETE FROM word_jumps WHERE count = 0').run();
    markChanged(db, 'words');
  },
};
