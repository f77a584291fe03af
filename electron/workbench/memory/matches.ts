import type { Match } from '../../../shared/memory.ts';
import { languages } from '../../engine/text/language.ts';
import type { TermContext } from '../lexicon/look-up.ts';
import { type Db, sql } from '../store/db.ts';

export interface MatchQuery extends TermContext {
  source: string;
  /** The segment before it: '' at the start of a document. */
  previousSource?: string;
}

/** Best first, at most nine. */
export function findMatches(db: Db, { lang, source }: MatchQuery): Match[] {
  return sql<{ source: string; target: string }>(
    db,
    'SELECT source, target FROM units WHERE lang = ? AND source_key = ? ORDER BY id DESC LIMIT 9',
  )
    .all(lang, languages[lang].key(source))
    .map((unit) => ({
      ...unit,
      kind: 'exact',
      score: 100,
      sourceChanges: [],
      queryChanges: [],
      filledSlots: [],
    }));
}
