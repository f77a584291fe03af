import type { Finding } from '../../../shared/checks.ts';
import type { Segment } from '../../../shared/documents.ts';
import type { FoundTerm } from '../../../shared/drafting.ts';
import type { Side } from '../../../shared/memory.ts';
import { textAt } from '../../../shared/text.ts';
import { say } from '../../services/i18n.ts';
import { type Mark, marked } from '../../ui/MarkedText.tsx';
import { useFilter } from '../filter/use-filter.ts';
import { useFinder } from '../find/patterns.ts';
import { useSearch } from '../find/use-search.ts';
import { gapIn, placeIn } from '../state/findings.ts';
import type { Place } from '../state/place.ts';
import { createPalette, HUES } from './link-colours.ts';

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
  const sought = useSearch(({ opened, search }) => (opened ? search : undefined));
  const filtered = useFilter(({ filter }) =>
    filter.search.query && [side, ''].includes(filter.side) ? filter.search : undefined,
  );
  const search = sought ?? filtered;
  const current = useSearch(({ current }) =>
    current?.index === index && current.side === side ? current.start : undefined,
  );
  const { find } = useFinder();
  return (search ? find(segment[side], search) : []).flatMap((span) =>
    marked([span], span.start === current ? 'found lit' : 'found'),
  );
}

export const placeMarks = ({ source }: Segment, place?: Place): Mark[] =>
  place
    ? [
        ...marked(textAt(source, place.clause) === source ? [] : [place.clause], 'this-clause'),
        ...marked(place.next ? [place.next] : [], 'next-words'),
      ]
    : [];

const palette = createPalette();

/** The marks of linked terms in their lasting colours, each English one titled with its source. */
export function withLastingColours(
  { source, target }: Segment,
  marks: Record<Side, Mark[]>,
): Record<Side, Mark[]> {
  const order = [...marks.target.keys()].sort((a, b) => marks.target[a].start - marks.target[b].start);
  const looks = palette(
    order.map((i) => ({ source: textAt(source, marks.source[i]), english: textAt(target, marks.target[i]) })),
  );
  const lookOf = new Map(order.map((i, place) => [i, looks[place]]));
  const recolour = (mark: Mark, i: number) => {
    const look = lookOf.get(i)!;
    const classes = `link-${look % HUES}${['', ' barred', ' striped'][Math.floor(look / HUES)]}`;
    return { ...mark, className: mark.className.replace(/link-\d/, classes) };
  };
  return {
    source: marks.source.map(recolour),
    target: marks.target.map((mark, i) => ({ ...recolour(mark, i), title: textAt(source, marks.source[i]) })),
  };
}
