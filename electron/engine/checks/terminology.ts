import type { Flag } from '../../../shared/checks.ts';
import { msg } from '../../../shared/message.ts';
import { contains, overlaps, type Span, textAt } from '../../../shared/text.ts';
import { english } from '../languages/en/index.ts';
import { firstOfEach, type Pair } from './pair.ts';
import { phraseSearch } from '../matching/phrase-search.ts';

/** A stored term at a place in the source. */
export interface RuledTerm extends Span {
  /** The English that the user approved or settled on: one of these must be used. */
  required: readonly string[];
  /** Any other English that it may have. */
  allowed: readonly string[];
  barred: ReadonlySet<string>;
}

/** An approved "fix" is used in "fixed" and "fixing" too. */
const withoutInflection = (word: string) =>
  english
    .singular(word)
    .replace(/(?<=.{3})(?:ing|ed|e)$/, '')
    .replace(/(.)\1$/, '$1');

/** `standsAlone` tells a term from the same characters inside another word. */
export function checkTerms(
  pair: Pair,
  terms: readonly RuledTerm[],
  standsAlone: (term: Span) => boolean,
): Flag[] {
  const ruled = terms.filter(({ required, barred }) => required.length + barred.size > 0);
  if (ruled.length === 0) return [];
  const [find, findInflected] = [phraseSearch(pair.target), phraseSearch(pair.target, withoutInflection)];
  const isInsideApproved = (term: RuledTerm) =>
    ruled.some((other) => other !== term && other.required.length > 0 && contains(other, term));
  // Barred words may be part of a longer right translation, or the right one for another term.
  const isExcused = (term: RuledTerm, use: Span) =>
    terms.some((other) =>
      [...other.required, ...other.allowed]
        .flatMap(find)
        .some((span) => contains(span, use) && !(overlaps(other, term) && contains(use, span))),
    );

  const flags = ruled.flatMap((term): Flag[] => {
    const source = textAt(pair.source, term);
    const place = { start: term.start, end: term.end };
    const forbidden = [...term.barred].flatMap(find).find((use) => !isExcused(term, use));
    if (forbidden && standsAlone(term)) {
      const target = textAt(pair.target, forbidden);
      const message = msg('“{target}” was rejected or is forbidden for {source}.', { source, target });
      const subject = `${source} ${target}`;
      return [
        { rule: 'forbidden-term', severity: 'error', subject, message, source: place, target: forbidden },
      ];
    }
    const isUsed = term.required.length === 0 || term.required.some((each) => findInflected(each).length > 0);
    if (isUsed || isInsideApproved(term) || !standsAlone(term)) return [];
    const message = msg('{source} should be “{target}”.', { source, target: term.required[0] });
    return [{ rule: 'approved-term', severity: 'warning', subject: source, message, source: place }];
  });
  return firstOfEach(flags, ({ subject }) => subject);
}
