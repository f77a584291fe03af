import { keepPreviousData, useInfiniteQuery, useQuery } from '@tanstack/react-query';
import type { UnitSearch } from '../../shared/api/memory.ts';
import type { FoundUnit, Side } from '../../shared/memory.ts';
import { queries } from '../services/queries.ts';
import { marked } from '../ui/MarkedText.tsx';

/** The units that hold the query, a page at a time. */
export const useConcordance = (search: Omit<UnitSearch, 'before'>, enabled = true) =>
  useInfiniteQuery(
    queries.memory.search.infiniteOptions({
      input: (before: number | undefined) => ({ ...search, before }),
      initialPageParam: undefined,
      getNextPageParam: ({ next }) => next,
      placeholderData: keepPreviousData,
      enabled,
    }),
  );

/** The marks for a page of units: the query at once, and its translation as soon as that is known. */
export function useUnitMarks(query: string, units: readonly FoundUnit[]) {
  const { data: counterparts } = useQuery(
    queries.memory.counterparts.queryOptions({
      input: { query, unitIds: units.map(({ id }) => id) },
      enabled: query.trim() !== '' && units.length > 0,
    }),
  );
  return ({ id, found }: FoundUnit, side: Side) => [
    ...marked(found[side], 'found'),
    ...marked(counterparts?.[id]?.[side] ?? [], 'counterpart'),
  ];
}
