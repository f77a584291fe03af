import type { TermLink } from '../../../shared/terms.ts';
import { textAt } from '../../../shared/text.ts';
import { english } from '../../engine/text/english.ts';
import { languages } from '../../engine/text/language.ts';
import { remember } from '../../engine/words/remember.ts';
import { pairTerms } from '../../engine/words/term-links.ts';
import { findTerms } from '../drafting/find-terms.ts';
import { lookUpTerm, type TermContext } from '../lexicon/look-up.ts';
import type { Db } from '../store/db.ts';
import { wordLinker } from './link-words.ts';

/** The terms of a segment that its English, finished or not, translates. No two links overlap on either side. */
export function linkTerms(db: Db, context: TermContext, source: string, target: string): TermLink[] {
  if (!target.trim()) return [];
  const language = languages[context.lang];
  const tokens = { source: language.tokenize(source), target: english.tokenize(target) };
  const barred = remember((term) => lookUpTerm(db, context, term).barred);
  // One read transaction for the many small queries.
  return db.transaction(() =>
    pairTerms(language, {
      source,
      target,
      tokens,
      links: wordLinker(db, context).linkDraft(tokens),
      known: findTerms(db, context, source),
      barred: (span) => barred(textAt(source, span)),
    }),
  )();
}
