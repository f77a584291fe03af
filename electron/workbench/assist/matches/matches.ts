import type { Match } from '../../../../shared/memory.ts';
import { languages } from '../../../engine/languages/index.ts';
import type { TermContext } from '../../data/lexicon/look-up.ts';
import type { Db } from '../../store/db.ts';
import { matchTemplates } from './template-matches.ts';
import { type Matcher, type MatchOptions, type MatchQuery, openMatcher } from './matcher.ts';
import { matchUnits } from './unit-matches.ts';

const MOST_UNITS = 6;
const MOST_MATCHES = 8;

const byMerit = (a: Match, b: Match) =>
  b.score - a.score || Number(a.doubtful ?? false) - Number(b.doubtful ?? false);

/** Best first, no two with the same English; an assembled draft scores 0 and so comes last. */
export function rankMatches(matcher: Matcher, query: MatchQuery, mostUnits = MOST_UNITS): Match[] {
  if (!languages[matcher.lang].key(query.source)) return [];
  const units = matchUnits(matcher, query, mostUnits);
  const isSettled = units.some(({ score, doubtful }) => score >= 100 && !doubtful);
  return [...units, ...(isSettled ? [] : matchTemplates(matcher, query))]
    .sort(byMerit)
    .filter((match, i, all) => all.findIndex(({ target }) => target === match.target) === i)
    .filter(({ kind }, i) => i < MOST_MATCHES || kind === 'assembled');
}

/** Best first, at most nine. */
export const findMatches = (db: Db, query: MatchQuery & TermContext, options?: MatchOptions) =>
  // One read transaction for the many small queries.
  db.transaction(() => rankMatches(openMatcher(db, query, options), query))();
