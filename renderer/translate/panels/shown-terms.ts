import type { Segment } from '../../../shared/documents.ts';
import type { FoundTerm } from '../../../shared/drafting.ts';
import type { TermHit, TermLink, TermOption, TermOrigin } from '../../../shared/terms.ts';
import { textAt } from '../../../shared/text.ts';

/** A suggestion, or the words that the translator has just used for the term. */
export interface ShownOption extends Omit<TermOption, 'origin'> {
  origin: TermOrigin | 'typed';
}

export interface ShownTerm {
  source: string;
  start: number;
  options: ShownOption[];
  signs: string[];
  words: TermHit[];
  /** Its place among the terms that a key inserts. It stays the same within a clause. */
  rank?: number;
}

const looksLike = (a: string, b: string) => {
  const [x, y] = [a, b].map((term) =>
    term
      .toLowerCase()
      .replaceAll('-', ' ')
      .replace(/(?:ies|y|es|e|s)$/, ''),
  );
  return x === y;
};

/** Each term once, with the translator's own words among its options: in order from `from`, then the earlier ones. */
export function termsToShow(
  { source, target }: Segment,
  hits: readonly FoundTerm[],
  links: readonly TermLink[],
  from = 0,
): ShownTerm[] {
  const terms = new Map<string, ShownTerm>();
  const turn = ({ start }: { start: number }) => (start < from ? start + source.length : start);
  let rank = 0;
  for (const hit of hits.toSorted((a, b) => turn(a) - turn(b)).flatMap((term) => [term, ...term.within])) {
    if (terms.has(hit.source)) continue;
    const options = [...hit.options];
    terms.set(hit.source, {
      signs: [],
      words: [],
      ...hit,
      options,
      rank: options.length > 0 ? rank++ : undefined,
    });
  }
  for (const link of links) {
    const [name, typed] = [textAt(source, link.source), textAt(target, link.target)];
    const term = terms.get(name) ?? {
      source: name,
      start: link.source.start,
      options: [],
      signs: [],
      words: [],
    };
    if (!term.options.some((option) => looksLike(option.target, typed)))
      term.options.splice(1, 0, { target: typed, origin: 'typed', frequency: 0 });
    terms.set(name, term);
  }
  return [...terms.values()].sort((a, b) => turn(a) - turn(b));
}

/** A term's first English with its signs, in brackets if the source has them so. */
export function withSigns(segment: Segment, { source, start, options, signs }: ShownTerm): string {
  const isBracketed = /^\s*[(（[〔]/.test(segment.source.slice(start + source.length));
  const list = signs.join(', ');
  return [options[0].target, list && (isBracketed ? `(${list})` : list)].filter(Boolean).join(' ');
}
