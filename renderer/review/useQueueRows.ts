import { useQueries } from '@tanstack/react-query';
import { queries } from '../services/queries.ts';
import { useQueueState } from './queue-state.ts';

const PAGE_SIZE = 50;

/** Loads the rows from `first` to `last`. A row is undefined until it has come, and null if its pair has gone. */
export function useQueueRows(first: number, last: number) {
  const { filter, by, listing } = useQueueState();
  const [firstPage, lastPage] = [first, last].map((row) => Math.floor(Math.max(0, row) / PAGE_SIZE));
  const pages = useQueries({
    queries: Array.from({ length: lastPage - firstPage + 1 }, (_, i) =>
      queries.review.page.queryOptions({
        input: { filter, by, listing, offset: (firstPage + i) * PAGE_SIZE, limit: PAGE_SIZE },
      }),
    ),
  });
  return (row: number) => pages[Math.floor(row / PAGE_SIZE) - firstPage]?.data?.[row % PAGE_SIZE];
}
