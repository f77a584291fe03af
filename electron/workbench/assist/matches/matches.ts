import { isPoorDraft, type Match } from '../../../../shared/memory.ts';
import { languages } from '../../../engine/languages/index.ts';
import type { TermContext } from '../../data/lexicon/look-up.ts';
import type { Db } from '../../store/db.ts';
import { matchTemplates } from './template-matches.ts';
import { type Matcher, type MatchOptions, type MatchQuery, openMatcher } from './matcher.ts';
import { matchUnits } from './unit-matches.ts';

const MOST_UNITS = 6;
const MOST_MATCHES = 8;

/** A draft that passes the bar is less work than a loose match, but gives way to any that can be trusted. */
function meritOf(match: Match): number {
  if (match.confidence === undefined) return match.score;
  return isPoorDraft(match) ? 50 + 40 * match.confidence : 80 + 4.5 * match.confidence;
}

const byMerit = (a: Match, b: Match) =>
  meritOf(b) - meritOf(a) || Number(a.doubtful ?? false) - Number(b.doubtful ?? false);

const isRepeatedDraft = (match: Match, all: readonly Match[]) =>
  match.kind === 'assembled' && all.some((other) => other !== match && other.target === match.target);

/** Best first, no two with the same English. */
export function rankMatches(matcher: Matcher, query: MatchQuery, mostUnits = MOST_UNITS): Match[] {
  if (!languages[matcher.lang].key(query.source)) return [];
  const units = matchUnits(matcher, query, mostUnits);
  const isSettled = units.some(({ score, doubtful }) => score >= 100 && !doubtful);
  return [...units, ...(isSettled ? [] : matchTemplates(matcher, query))]
    .filter((match, _, all) => !isRepeatedDraft(match, all))
    .sort(byMerit)
    .filter((match, i, all) => all.findIndex(({ target }) => target === match.target) === i)
    .filter(({ kind }, i) => i < MOST_MATCHES || kind === 'assembled');
}

/** Best first, at most nine. */
export const findMatches = (db: Db, query: MatchQuery & TermContext, options?: MatchOptions) =>
  // One read transaction for the many small queries.
  db.transaction(() => rankMatches(openMatcher(db, query, options), query))();
