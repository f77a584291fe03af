import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { EntryQuery } from '../../../shared/api/lexicon.ts';
import { ENTRY_PAGE_SIZE } from '../../../shared/lexicon.ts';
import { queries } from '../../services/queries.ts';

export function useEntryPage(query: EntryQuery, page: number) {
  const input = { ...query, offset: page * ENTRY_PAGE_SIZE };
  return useQuery(queries.lexicon.list.queryOptions({ input, placeholderData: keepPreviousData }));
}

/** The entries at the rows from `first` to `last`, which lie on at most one even page and one odd one. */
export function useEntryRows(query: EntryQuery, first: number, last: number) {
  const pages = [first, Math.max(first, last - 1)].map((row) => Math.floor(row / ENTRY_PAGE_SIZE));
  const even = useEntryPage(query, pages.find((page) => page % 2 === 0) ?? pages[0]).data;
  const odd = useEntryPage(query, pages.find((page) => page % 2 === 1) ?? pages[0]).data;
  return (row: number) => {
    const page = Math.floor(row / ENTRY_PAGE_SIZE) % 2 === 0 ? even : odd;
    return page?.entries[row - page.offset];
  };
}
