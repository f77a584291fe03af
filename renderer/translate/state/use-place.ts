import { useQuery } from '@tanstack/react-query';
import { create } from 'zustand';
import type { Segment } from '../../../shared/documents.ts';
import type { TermHit, TermLink } from '../../../shared/terms.ts';
import { queries } from '../../services/queries.ts';
import { findPlace, type Place } from './place.ts';
import { useDocument } from './store.ts';

/** Characters. A shorter source is taken in at a glance. */
const LONG_SOURCE = 60;

/** The offset of the caret in the active English. */
export const useCaret = create<number>(() => 0);

/** For the active segment, while it is long and unconfirmed. */
export function usePlace(
  segment: Segment,
  active: boolean,
  terms?: readonly TermHit[],
  links: readonly TermLink[] = [],
): Place | undefined {
  const { source, target } = segment;
  const enabled = active && !segment.confirmed && source.length >= LONG_SOURCE;
  const input = { lang: useDocument().lang, source };
  const clauses = useQuery(
    queries.editing.clauses.queryOptions({ input, enabled, staleTime: Infinity }),
  ).data;
  const caret = useCaret((offset) => (enabled ? offset : 0));
  return enabled && clauses && terms
    ? findPlace({ source, clauses, terms, links, typed: target.slice(0, caret) })
    : undefined;
}
