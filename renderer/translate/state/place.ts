import type { TermHit, TermLink } from '../../../shared/terms.ts';
import { overlaps, type Span } from '../../../shared/text.ts';

/** Where the translation of a long source has got to. */
export interface Place {
  clause: Span;
  /** The next words that the English lacks. */
  next?: Span;
}

export interface Progress {
  clauses: readonly Span[];
  terms: readonly TermHit[];
  links: readonly TermLink[];
  /** The English up to the caret. */
  typed: string;
}

const RECENT_LINKS = 3;
/** Characters of the source. A link further than this from its neighbours has taken another mention of its term. */
const STRAY = 60;
const CLOSES_CLAUSE = /[,;:]/;

function lastTranslated(links: readonly TermLink[]): TermLink | undefined {
  const recent = links.toSorted((a, b) => b.target.end - a.target.end).slice(0, RECENT_LINKS);
  if (recent.length < RECENT_LINKS) return recent.at(0);
  const [, middle] = recent.map(({ source }) => source.start).sort((a, b) => a - b);
  return recent.find(({ source }) => Math.abs(source.start - middle) <= STRAY);
}

export function findPlace({ clauses, terms, links, typed }: Progress): Place | undefined {
  const clauseAt = ({ start }: Span) => clauses.find(({ end }) => start < end);
  const done = links.filter(({ target }) => target.start < typed.length);
  const last = lastTranslated(done);
  const clause = last ? clauseAt(last.source) : clauses.at(0);
  if (!clause) return undefined;
  const unlinked = terms.filter((term) => !done.some(({ source }) => overlaps(source, term)));
  if (!last) return { clause, next: unlinked.at(0) };

  const begun = Math.min(
    ...done.filter(({ source }) => overlaps(source, clause)).map(({ target }) => target.start),
  );
  const english = typed.slice(begun).toLowerCase();
  const open = unlinked.filter(
    (term) =>
      overlaps(term, clause) && !term.options.some(({ target }) => english.includes(target.toLowerCase())),
  );
  const ahead = open.find(({ start }) => start > last.source.start);
  // English turns a clause round, so what was passed over comes next, until a mark closes the clause.
  const isClosed = CLOSES_CLAUSE.test(typed.slice(last.target.end));
  const inClause = ahead ?? (isClosed ? undefined : open.at(0));
  if (inClause) return { clause, next: inClause };
  const next = unlinked.find(({ start }) => start >= clause.end);
  return { clause: (isClosed && next && clauseAt(next)) || clause, next };
}
