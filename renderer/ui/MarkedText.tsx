import { findOpenSlots, findTags } from '../../shared/markup.ts';
import type { Span } from '../../shared/text.ts';

export interface Mark extends Span {
  /** See theme.css for `found`, `changed` and the colours of links. */
  className: string;
  title?: string;
  /** Told when the pointer enters and leaves. */
  onPoint?: (inside: boolean) => void;
}

export const marked = (spans: readonly Span[], className: string): Mark[] =>
  spans.map(({ start, end }) => ({ start, end, className }));

/** Inline tags and open slots, which are marked wherever a segment's text is shown. */
export const markupMarks = (text: string) => [
  ...marked(findTags(text), 'inline-tag'),
  ...marked(findOpenSlots(text), 'open-slot'),
];

/** Text, always as text, with marks that may overlap. An empty mark is drawn as an empty element. */
export function MarkedText({ text, marks = [] }: { text: string; marks?: readonly Mark[] }) {
  const all = [...marks, ...markupMarks(text)].filter(({ end }) => end <= text.length);
  const cuts = [...new Set([0, text.length, ...all.flatMap(({ start, end }) => [start, end])])].sort(
    (a, b) => a - b,
  );
  return cuts.flatMap((start, i) => {
    const end = cuts[i + 1] ?? start;
    const points = all.filter((mark) => mark.start === start && mark.end === start);
    const covering = all.filter((mark) => mark.start <= start && start < mark.end);
    const point = (inside: boolean) => () => covering.forEach((mark) => mark.onPoint?.(inside));
    return [
      ...points.map(({ className }) => <span key={`${start} ${className}`} className={className} />),
      covering.length === 0 ? (
        text.slice(start, end)
      ) : (
        <span
          key={start}
          className={covering.map(({ className }) => className).join(' ')}
          title={covering.find(({ title }) => title)?.title}
          onMouseEnter={point(true)}
          onMouseLeave={point(false)}
        >
          {text.slice(start, end)}
        </span>
      ),
    ];
  });
}
