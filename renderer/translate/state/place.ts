import type { TermHit, TermLink } from '../../../shared/terms.ts';
import { overlaps, type Span, textAt } from '../../../shared/text.ts';

/** Where the translation of a long source has got to. */
export interface Place {
  clause: Span;
  /** The next words that the English lacks. */
  next?: Span;
}

export interface Progress {
  source: string;
  clauses: readonly Span[];
  terms: readonly TermHit[];
  links: readonly TermLink[];
  /** The English up to the caret. */
  typed: string;
}

/** Characters of the source that the English may skip or go back at one step. Set by judgement. */
const REACH = 60;
const CLOSES_CLAUSE = /[,;:]/;

function nearestMention(source: string, span: Span, at: number, taken: ReadonlySet<number>): Span {
  const words = textAt(source, span);
  let best = span.start;
  for (
    let start = source.indexOf(words, at - REACH);
    start >= 0 && start <= at + REACH;
    start = source.indexOf(words, start + 1)
  )
    if (!taken.has(start) && Math.abs(start - at) < Math.abs(best - at)) best = start;
  return { start: best, end: best + words.length };
}

/**
 * Walks the links in the order of the English. One that lies far off has often taken another mention of its term.
 * Failing that it is a stray, such as a Japanese verb, and moves the place only if the next link is beside it.
 */
function follow(source: string, links: readonly TermLink[]): { done: TermLink[]; last?: TermLink } {
  const taken = new Set<number>();
  let last: TermLink | undefined;
  let previous = 0;
  const done = links
    .toSorted((a, b) => a.target.start - b.target.start)
    .map((link) => {
      const at = last?.source.start ?? 0;
      const isNear = ({ start }: Span, to: number) => Math.abs(start - to) <= REACH;
      const span = isNear(link.source, at) ? link.source : nearestMention(source, link.source, at, taken);
      const placed = { ...link, source: span };
      if (isNear(span, at) || isNear(span, previous)) last = placed;
      taken.add((previous = span.start));
      return placed;
    });
  return { done, last };
}

export function findPlace({ source, clauses, terms, links, typed }: Progress): Place | undefined {
  const clauseAt = ({ start }: Span) => clauses.find(({ end }) => start < end);
  const { done, last } = follow(
    source,
    links.filter(({ target }) => target.start < typed.length),
  );
  const clause = last ? clauseAt(last.source) : clauses.at(0);
  if (!clause) return undefined;
  const unlinked = terms.filter((term) => !done.some((link) => overlaps(link.source, term)));
  if (!last) return { clause, next: unlinked.at(0) };

  const begun = Math.min(
    ...done.filter((link) => overlaps(link.source, clause)).map(({ target }) => target.start),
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
