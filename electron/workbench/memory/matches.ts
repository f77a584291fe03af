import type { Match } from '../../../shared/memory.ts';
import type { Translate } from '../../engine/matching/rewrite.ts';
import { languages } from '../../engine/text/language.ts';
import { suggestTerm } from '../drafting/suggest.ts';
import type { TermContext } from '../lexicon/look-up.ts';
import { getSettings } from '../settings/settings.ts';
import type { Db } from '../store/db.ts';
import { type MatchQuery, matchUnits } from './unit-matches.ts';

export type { MatchQuery };

const MOST_MATCHES = 9;
const MOST_UNITS = 6;

/** The best English for each term, asked for once. */
export function termTranslator(db: Db, { lang, documentId }: TermContext): Translate {
  const known = new Map<string, string | undefined>();
  return (term) => {
    if (!known.has(term)) known.set(term, suggestTerm(db, { lang, documentId }, term).at(0)?.target);
    return known.get(term);
  };
}

const byMerit = (a: Match, b: Match) =>
  b.score - a.score || Number(a.doubtful ?? false) - Number(b.doubtful ?? false);

/** Best first, at most nine. */
export function findMatches(db: Db, query: MatchQuery): Match[] {
  if (!languages[query.lang].key(query.source)) return [];
  const options = {
    threshold: getSettings(db).matchThreshold,
    limit: MOST_UNITS,
    translate: termTranslator(db, query),
  };
  return matchUnits(db, query, options)
    .sort(byMerit)
    .filter((match, i, all) => all.findIndex(({ target }) => target === match.target) === i)
    .slice(0, MOST_MATCHES);
}
