import { useQueries } from '@tanstack/react-query';
import { queries, queryClient } from '../services/queries.ts';
import { listedQueue, useQueueState } from './queue-state.ts';

const PAGE_SIZE = 50;

const pageOf = (row: number) => Math.floor(Math.max(0, row) / PAGE_SIZE);
const pageQuery = (page: number) =>
  queries.review.page.queryOptions({
    input: { ...listedQueue(), offset: page * PAGE_SIZE, limit: PAGE_SIZE },
  });

/** Loads the rows from `first` to `last`. A row is undefined until it has come, and null if its pair has gone. */
export function useQueueRows(first: number, last: number) {
  useQueueState(({ listing }) => listing);
  const firstPage = pageOf(first);
  const pages = useQueries({
    queries: Array.from({ length: pageOf(last) - firstPage + 1 }, (_, i) => pageQuery(firstPage + i)),
  });
  return (row: number) => pages[pageOf(row) - firstPage]?.data?.[row % PAGE_SIZE];
}

/** Undefined past the end of the queue, and null where the pair has gone. */
export const loadRow = async (row: number) =>
  (await queryClient.ensureQueryData(pageQuery(pageOf(row)))).at(row % PAGE_SIZE);

export const detailQuery = (pairId: number) => queries.review.detail.queryOptions({ input: { pairId } });
