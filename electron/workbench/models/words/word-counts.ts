import type { SourceLang } from '../../../../shared/text.ts';
import { NumberTable } from '../../../engine/number-table.ts';
import { remember } from '../../../engine/remember.ts';
import { LONGEST_JUMP } from '../../../engine/words/hmm.ts';
import { numberOfStem, stem } from '../../../engine/words/stem.ts';
import { noJumps, type StoredCounts } from '../../../engine/words/word-model.ts';
import { type CountTable, prepareCounts } from '../../store/add-counts.ts';
import { type Db, sql } from '../../store/db.ts';
import { markChanged } from '../../store/revisions.ts';

/** In `word_counts`, the partner under which a word's own occurrences are counted. */
export const ITSELF = '';

export interface WordTranslation {
  /** One English word, in lower case and singular: "connecting", "rod". */
  target: string;
  /** The share of the source word's occurrences that were linked to it. */
  probability: number;
  count: number;
}

const countsOf = (db: Db, lang: SourceLang, source: string) =>
  sql<[target: string, count: number]>(
    db,
    'SELECT target, count FROM word_counts WHERE lang = ? AND source = ?',
  )
    .raw()
    .all(lang, source);

/**
 * The English words that the memory links to one source word (a token's `lemma`), best first. A word that is
 * translated by several at once gives each its full share, so the probabilities may add up to more than 1.
 */
export function wordTranslations(db: Db, lang: SourceLang, sourceKey: string): WordTranslation[] {
  if (sourceKey === ITSELF) return [];
  const counts = new Map(countsOf(db, lang, sourceKey));
  const occurrences = counts.get(ITSELF) ?? 0;
  counts.delete(ITSELF);
  return Array.from(counts, ([target, count]) => ({
    target,
    probability: Math.min(1, count / occurrences),
    count,
  })).sort((a, b) => b.count - a.count);
}

const storedStemNumber = remember((singular) => numberOfStem(stem(singular)));

export const storedCounts = (db: Db, lang: SourceLang): StoredCounts => ({
  source(lemma) {
    const found = { occurrences: 0, partners: new NumberTable() };
    for (const [target, count] of countsOf(db, lang, lemma)) {
      if (target === ITSELF) found.occurrences = count;
      else found.partners.add(storedStemNumber(target), count);
    }
    return found;
  },
  target: (stem) =>
    sql<{ count: number }>(
      db,
      'SELECT count FROM word_counts WHERE lang = ? AND source = ? AND target = ?',
    ).get(lang, ITSELF, stem)?.count ?? 0,
  jumps(direction) {
    const counts = noJumps();
    const rows = sql<{ jump: number; count: number }>(
      db,
      'SELECT jump, count FROM word_jumps WHERE lang = ? AND direction = ?',
    ).all(lang, direction);
    for (const { jump, count } of rows) counts[jump + LONGEST_JUMP] = count;
    return counts;
  },
});

const WORD_COUNTS: CountTable = { name: 'word_counts', keys: ['lang', 'source', 'target'] };

const ADD_JUMP =
  'INSERT INTO word_jumps VALUES (?, ?, ?, ?) ON CONFLICT DO UPDATE SET count = count + excluded.count';

export interface CountedWords {
  lang: SourceLang;
  /** A serialised `Tally`. */
  words: string;
  /** These have their sign already. */
  jumps: { direction: string; counts: ReturnType<typeof noJumps> }[];
}

/** Call inside `write`. */
export function addWordCounts(db: Db, counted: readonly CountedWords[], sign: 1 | -1): void {
  for (const { lang, words, jumps } of counted) {
    prepareCounts(db, WORD_COUNTS, words, sign)(lang);
    for (const { direction, counts } of jumps)
      counts.forEach((count, i) => sql(db, ADD_JUMP).run(lang, direction, i - LONGEST_JUMP, count));
  }
  sql(db, 'DELETE FROM word_jumps WHERE count = 0').run();
  markChanged(db, 'words');
}

export function forgetWordCounts(db: Db): void {
  db.exec('DELETE FROM word_counts; DELETE FROM word_jumps');
  markChanged(db, 'words');
}
