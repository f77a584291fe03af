import type { Script } from '../../../../shared/vocabulary.ts';
import { remember } from '../../../engine/remember.ts';
import { scriptOf } from '../../../engine/text/scripts.ts';
import { type Db, sql } from '../../store/db.ts';
import { cachedUntilChanged } from '../../store/revisions.ts';

const PAIRS_READ = 3000;
const SOURCES_READ = 1000;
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

const scriptsOfPairs = cachedUntilChanged(['mined counts'], (db) =>
  sql<string>(db, `SELECT source FROM pairs WHERE lang = 'zh' ORDER BY source_key LIMIT ${SOURCES_READ}`)
    .pluck()
    .all()
    .flatMap((source) => scriptOf(source) ?? []),
);

/** Of the Chinese pairs that show their script, the share that are not in this one. */
export function shareInOtherScript(db: Db, script: Script | undefined): number {
  if (!script || script === 'ja') return 0;
  const scripts = scriptsOfPairs(db);
  return scripts.filter((each) => each !== script).length / (scripts.length || 1);
}
