import type { TermOption } from '../../../shared/terms.ts';
import { lookUpTerm, type TermContext } from '../lexicon/look-up.ts';
import type { Db } from '../store/db.ts';

/** The English for a source term, best first. */
export const suggestTerm = (db: Db, context: TermContext, source: string): TermOption[] =>
  lookUpTerm(db, context, source).options;
