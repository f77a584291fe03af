import { SOURCE_LANGS, type SourceLang } from '../../../../shared/text.ts';
import type { ClausePair } from '../../../engine/text/lesson.ts';
import { englishWord } from '../../../engine/words/stem.ts';
import { countJumps, DIRECTIONS, isTrusted, noJumps } from '../../../engine/words/word-model.ts';
import type { Learner } from '../lessons/learner.ts';
import {
  addWordCounts,
  type CountedWords,
  forgetWordCounts,
  ITSELF,
} from '../../models/words/word-counts.ts';
import { Tally } from '../../store/add-counts.ts';

function countWords(clauses: readonly ClausePair[]): Tally {
  const tally = new Tally();
  for (const { source, target, links } of clauses) {
    const words = target.map(({ key }) => englishWord(key));
    for (const { lemma } of source) tally.add(lemma, ITSELF);
    for (const { stem } of words) tally.add(ITSELF, stem);
    for (const { 0: i, 1: j } of links) tally.add(source[i].lemma, words[j].singular);
  }
  return tally;
}

function countLanguage(lang: SourceLang, clauses: readonly ClausePair[], sign: 1 | -1): CountedWords {
  const jumps = DIRECTIONS.map((direction) => {
    const counts = noJumps();
    for (const { links } of clauses) countJumps(links, direction, counts, sign);
    return { direction, counts };
  });
  return { lang, words: countWords(clauses).serialise(), jumps };
}

/** The model is whole numbers counted from stored links, so unlearning takes back exactly what was added. */
export const wordLearner: Learner<CountedWords[]> = {
  digest: (_db, works, sign) =>
    SOURCE_LANGS.flatMap((lang) => {
      const clauses = works
        .filter((work) => work.lang === lang)
        .flatMap(({ lessons }) => lessons.flatMap((lesson) => lesson.clauses.filter(isTrusted)));
      return clauses.length > 0 ? [countLanguage(lang, clauses, sign)] : [];
    }),
  forgetAll: forgetWordCounts,
  prepare: (db, _works, sign, counted) => () => addWordCounts(db, counted, sign),
};
