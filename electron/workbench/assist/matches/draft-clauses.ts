import type { Span } from '../../../../shared/text.ts';
import type { Matcher } from './matcher.ts';
import { assemble } from './template-matches.ts';

/** A stretch of the source, with the English of each template that matches it, best first. */
export interface ClauseDrafts extends Span {
  drafts: { target: string; template: string; uses: number; trusted: boolean }[];
}

/** A segment clause by clause. The English is in lower case, without the mark at its end. */
export function draftClauses(matcher: Matcher, source: string): ClauseDrafts[] {
  const assembly = assemble(matcher, { source });
  return assembly.clauses.map((clause) => ({
    start: clause.start,
    end: clause.end,
    drafts: clause.fits.map((fit) => {
      const { source: template, uses, trusted } = fit.template;
      return { target: clause.connective + assembly.word(clause, fit).target, template, uses, trusted };
    }),
  }));
}
