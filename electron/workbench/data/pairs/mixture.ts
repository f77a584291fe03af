import { remember } from '../../../engine/remember.ts';
import { type Db, sql } from '../../store/db.ts';
import { cachedUntilChanged } from '../../store/revisions.ts';

const PAIRS_READ = 3000;
const LIKELY = 0.6;
/** A memory is taken to agree on this many terms, so that a small one is trusted. */
const TERMS_ASSUMED = 100;
/** The chance that two patents differ on a term: where only mining errs, and in patents by many translators. */
const [OWN, MIXED] = [0.1, 0.22];

function measure(db: Db, lang: string): number {
  const { terms, differing } = sql<{ terms: number; differing: number }>(
    db,
    `SELECT count(*) AS terms, total(1 - agreeing / (n * (n - 1.0))) AS differing FROM (
       SELECT sum(works) AS n, sum(works * (works - 1)) AS agreeing FROM (
         SELECT source_key, works FROM pairs WHERE lang = ? AND confidence >= ${LIKELY} AND status <> 'rejected'
         ORDER BY source_key LIMIT ${PAIRS_READ})
       GROUP BY source_key HAVING n > 1)`,
  ).get(lang)!;
  return Math.min(1, Math.max(0, (differing / (terms + TERMS_ASSUMED) - OWN) / (MIXED - OWN)));
}

/** By language: from 0, where the memory is small or its patents agree on their terms, to 1, where they often differ. */
export const mixtureOf = cachedUntilChanged(['mined counts'], (db) => remember((lang) => measure(db, lang)));
