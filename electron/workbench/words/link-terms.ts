import type { TermLink } from '../../../shared/terms.ts';
import { findTerms } from '../drafting/find-terms.ts';
import type { TermContext } from '../lexicon/look-up.ts';
import type { Db } from '../store/db.ts';

/** The terms of a segment that its English, finished or not, translates. No two links overlap on either side. */
export function linkTerms(db: Db, context: TermContext, source: string, target: string): TermLink[] {
  let free = target.toLowerCase();
  return findTerms(db, context, source).flatMap(({ start, end, options }) => {
    const found = options.map((option) => option.target.toLowerCase()).find((words) => free.includes(words));
    if (!found) return [];
    const at = free.indexOf(found);
    free = free.replace(found, '\0'.repeat(found.length));
    return [{ source: { start, end }, target: { start: at, end: at + found.length } }];
  });
}
