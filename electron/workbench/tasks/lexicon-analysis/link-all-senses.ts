import type { AnalysisReport } from '../../../../shared/lexicon.ts';
import { msg } from '../../../../shared/message.ts';
import { SOURCE_LANGS, type SourceLang } from '../../../../shared/text.ts';
import { sensesOf } from '../../../engine/senses/hierarchy.ts';
import { hasCjk } from '../../../engine/text/scripts.ts';
import { rankedSenses } from '../../assist/senses/ranked-senses.ts';
import { sensesOfWord, wordNet } from '../../assist/senses/word-senses.ts';
import { USABLE_CONSTITUENTS } from '../../data/compounds/constituent-translations.ts';
import { addToSnapshot, countPairs, pairPages } from '../../data/lexicon/snapshot.ts';
import type { KeyedPair } from '../../data/pairs/keys.ts';
import { replaceLikelySenses } from '../../data/senses/likely-senses.ts';
import type { PairSense } from '../../data/senses/sense-decisions.ts';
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

const likeliestSenses = (db: Db, pairs: readonly KeyedPair[], links: readonly PairSense[]) =>
  pairs
    .filter(({ source, target }) => hasCjk(source) && sensesOf(wordNet(), target).length > 1)
    .flatMap((pair) =>
      rankedSenses(db, pair, pairs, links)
        .slice(0, 1)
        .map((sense) => ({ ...pair, ...sense })),
    );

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
      const found = words
        .filter((pairs) => pairs.some(({ target }) => sensesOf(wordNet(), target).length > 0))
        .map((pairs) => ({ pairs, links: sensesOfWord(db, pairs, rules) }));
      const links = found.flatMap((word) => word.links).filter(({ status }) => status !== 'rejected');
      const likely = found.flatMap((word) => likeliestSenses(db, word.pairs, word.links));
      const last = words.at(-1)![0].sourceKey;
      replaceSenseLinks(db, lang, cleared, last, links);
      replaceLikelySenses(db, lang, cleared, last, likely);
      cleared = last;
      for (const { method } of links) counts[method] = (counts[method] ?? 0) + 1;
    }
    replaceSenseLinks(db, lang, cleared, '\u{10FFFF}', []);
    replaceLikelySenses(db, lang, cleared, '\u{10FFFF}', []);
  }
  return counts;
}
