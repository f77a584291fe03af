import type { AnalysisReport } from '../../../../shared/lexicon.ts';
import { msg } from '../../../../shared/message.ts';
import { SOURCE_LANGS, type SourceLang } from '../../../../shared/text.ts';
import { sensesOf } from '../../../engine/senses/hierarchy.ts';
import { sensesOfWord, wordNet } from '../../assist/senses/word-senses.ts';
import { USABLE_CONSTITUENTS } from '../../data/compounds/constituent-translations.ts';
import { addToSnapshot, countPairs, pairPages } from '../../data/lexicon/snapshot.ts';
import type { KeyedPair } from '../../data/pairs/keys.ts';
import { replaceSenseLinks } from '../../data/senses/sense-links.ts';
import { getSenseRules } from '../../data/senses/sense-rules.ts';
import type { Db } from '../../store/db.ts';
import type { Job } from '../../store/job.ts';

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
  addToSnapshot(db, USABLE_CONSTITUENTS);
  const total = countPairs(db, 'snapshot');
  const counts: AnalysisReport['links'] = {};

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
      replaceSenseLinks(db, lang, cleared, last, links);
      cleared = last;
      for (const { method } of links) counts[method] = (counts[method] ?? 0) + 1;
    }
    replaceSenseLinks(db, lang, cleared, '\u{10FFFF}', []);
  }
  return counts;
}
