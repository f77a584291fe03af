import type { AnalysisReport } from '../../../../shared/lexicon.ts';
import { msg } from '../../../../shared/message.ts';
import { SOURCE_LANGS, type SourceLang } from '../../../../shared/text.ts';
import { sensesOf } from '../../../engine/senses/hierarchy.ts';
import { isUsable, sensesOfWord, wordNet } from '../../assist/senses/word-senses.ts';
import { countPairs, pairPages } from '../../data/lexicon/snapshot.ts';
import { KEYED_PAIR_COLUMNS, type KeyedPair } from '../../data/pairs/keys.ts';
import { getSenseRules } from '../../data/senses/sense-rules.ts';
import { type Db, sql } from '../../store/db.ts';
import type { Job } from '../../store/job.ts';
import { write } from '../../store/write.ts';

const PAIRS_A_WRITE = 2000;

/** The snapshot's pairs by source word, a page at a time; no word is cut in two. */
function* wordPages(db: Db, lang: SourceLang): Generator<KeyedPair[][]> {
  let unfinished: KeyedPair[] = [];
  for (const page of pairPages(db, 'snapshot', lang, PAIRS_A_WRITE)) {
    const words = [...Map.groupBy([...unfinished, ...page], ({ sourceKey }) => sourceKey).values()];
    unfinished = words.pop()!;
    if (words.length > 0) yield words;
  }
  if (unfinished.length > 0) yield [unfinished];
}

/** Links the pairs of the snapshot and of the compounds' parts, replacing the stored links as it goes. */
export function linkAllSenses(db: Db, job: Job): AnalysisReport['links'] {
  sql(
    db,
    `INSERT OR IGNORE INTO snapshot SELECT ${KEYED_PAIR_COLUMNS} FROM part_pairs p WHERE ${isUsable('p')}`,
  ).run();
  const total = countPairs(db, 'snapshot');
  const counts: AnalysisReport['links'] = {};
  const clear = sql(db, 'DELETE FROM sense_links WHERE lang = ? AND source_key > ? AND source_key <= ?');
  const store = sql(
    db,
    'INSERT INTO sense_links VALUES (@lang, @sourceKey, @targetKey, @synset, @source, @target, @method)',
  );
  const rules = getSenseRules(db);
  let done = 0;
  for (const lang of SOURCE_LANGS) {
    let cleared = '';
    for (const words of wordPages(db, lang)) {
      job.progress(msg('Linking senses'), (done += words.flat().length) / total);
      const links = words
        .filter((pairs) => pairs.some(({ target }) => sensesOf(wordNet(), target).length > 0))
        .flatMap((pairs) => sensesOfWord(db, pairs, rules))
        .filter(({ status }) => status !== 'rejected');
      const last = words.at(-1)![0].sourceKey;
      write(db, () => {
        clear.run(lang, cleared, last);
        for (const link of links) store.run(link);
      });
      cleared = last;
      for (const { method } of links) counts[method] = (counts[method] ?? 0) + 1;
    }
    write(db, () => clear.run(lang, cleared, '\u{10FFFF}'));
  }
  return counts;
}
