import { createTanstackQueryUtils } from '@orpc/tanstack-query';
import { QueryCache, QueryClient, type QueryKey } from '@tanstack/react-query';
import { createClient } from './client.ts';
import { reportFailure, withdrawFailures } from './notices.ts';

/** The call, whatever its input. */
const topicOf = ({ queryKey }: { queryKey: readonly unknown[] }) => String(queryKey[0]);

export const queryClient = new QueryClient({
  queryCache: new QueryCache({
    onError: (error, query) => reportFailure(error, topicOf(query)),
    onSuccess: (_data, query) => withdrawFailures(topicOf(query)),
  }),
  // The server is on this machine: being offline changes nothing.
  defaultOptions: { queries: { retry: false, networkMode: 'always', staleTime: 30_000, gcTime: 60_000 } },
});

/** `useQuery(queries.documents.list.queryOptions())`. A failed query is shown to the user. */
export const queries = createTanstackQueryUtils(createClient());

/** Reads the queries under `queryKey` again, or all of them. */
export function readAgain(queryKey?: QueryKey): Promise<void> {
  // The library restarts neither a first fetch nor one that nobody watches, and would take its old answer as fresh.
  for (const query of queryClient.getQueryCache().findAll({ queryKey, fetchStatus: 'fetching' }))
    if (query.state.data === undefined || !query.isActive())
      query.promise?.then(
        () => queryClient.invalidateQueries({ queryKey: query.queryKey, exact: true }),
        () => undefined,
      );
  return queryClient.invalidateQueries({ queryKey });
}

const otherTabs = new BroadcastChannel('changed');
otherTabs.onmessage = () => void readAgain();

/** Call after any change to the workspace: what is on screen is read again, in every tab. */
export function refresh(): Promise<void> {
  otherTabs.postMessage(null);
  return readAgain();
}
