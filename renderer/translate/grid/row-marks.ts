import type { Finding } from '../../../shared/checks.ts';
import type { Segment } from '../../../shared/documents.ts';
import type { FoundTerm } from '../../../shared/drafting.ts';
import type { Side } from '../../../shared/memory.ts';
import { textAt } from '../../../shared/text.ts';
import { say } from '../../services/i18n.ts';
import { type Mark, marked } from '../../ui/MarkedText.tsx';
import { findIn, useSearch } from '../find/search.ts';
import { gapIn, placeIn } from '../state/findings.ts';

export const termMarks = (terms: readonly FoundTerm[] = []): Mark[] =>
  terms
    .flatMap((term) => [term, ...term.within])
    .map(({ start, end, options }) => ({
      start,
      end,
      className: `term term-${options.at(0)?.origin ?? 'unknown'}`,
      title: options
        .slice(0, 3)
        .map(({ target }) => target)
        .join(' · '),
    }));

export const findingMarks = (segment: Segment, findings: readonly Finding[], side: Side): Mark[] =>
  findings.flatMap((finding) => {
    const gap = side === 'target' && gapIn(segment.target, finding);
    if (gap) return [{ ...gap, className: 'flagged-gap', title: say(finding.message) }];
    const place = side === 'source' ? finding.source : placeIn(segment.target, finding);
    return place
      ? [{ ...place, className: `flagged flagged-${finding.severity}`, title: say(finding.message) }]
      : [];
  });

export function useSearchMarks(segment: Segment, index: number, side: Side): Mark[] {
  const query = useSearch(({ opened, query }) => (opened ? query : ''));
  const current = useSearch(({ current }) =>
    current?.index === index && current.side === side ? current.start : undefined,
  );
  return findIn(segment[side], query).flatMap((span) =>
    marked([span], span.start === current ? 'found lit' : 'found'),
  );
}

const COLOURS = 8;
const colours = new Map<string, number>();

/** A term keeps the colour that it first got in every row: the least used of those that its neighbours there lack. */
function colourOf(term: string, neighbours: readonly string[]): number {
  if (!colours.has(term)) {
    const uses = Array.from({ length: COLOURS }, () => 0);
    for (const [other, colour] of colours) uses[colour] += neighbours.includes(other) ? colours.size : 1;
    colours.set(term, uses.indexOf(Math.min(...uses)));
  }
  return colours.get(term)!;
}

/** The marks of linked terms in their lasting colours, each English one titled with its source. */
export function withLastingColours(source: string, marks: Record<Side, Mark[]>): Record<Side, Mark[]> {
  const terms = marks.source.map((mark) => textAt(source, mark));
  const recolour = (mark: Mark, i: number) => ({
    ...mark,
    className: mark.className.replace(/link-\d/, `link-${colourOf(terms[i], terms)}`),
  });
  return {
    source: marks.source.map(recolour),
    target: marks.target.map((mark, i) => ({ ...recolour(mark, i), title: terms[i] })),
  };
}
