import { createTanstackQueryUtils } from '@orpc/tanstack-query';
import { QueryCache, QueryClient } from '@tanstack/react-query';
import { createClient } from './client.ts';
import { reportFailure } from './notices.ts';

export const queryClient = new QueryClient({
  queryCache: new QueryCache({ onError: reportFailure }),
  // The server is on this machine: being offline changes nothing.
  defaultOptions: { queries: { retry: false, networkMode: 'always', staleTime: 30_000, gcTime: 60_000 } },
});

/** `useQuery(queries.documents.list.queryOptions())`. A failed query is shown to the user. */
export const queries = createTanstackQueryUtils(createClient());

/** Call after any change to the workspace: what is on screen is read again. */
export const refresh = () => queryClient.invalidateQueries();
