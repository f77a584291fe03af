import { createORPCClient } from '@orpc/client';
import { RPCLink } from '@orpc/client/fetch';
import type { ContractRouterClient } from '@orpc/contract';
import { type contract, procedureMeta } from '../../shared/api/contract.ts';
import { type Lane, laneForSize } from '../../shared/api/procedure.ts';
import { WORKSPACE_HEADER } from '../../shared/api/server-lane.ts';
import { createLimiter } from './connections.ts';
import { noteAnswer } from './notices.ts';

export interface CallContext {
  /** Nobody is waiting for it, so other calls go first. */
  background?: boolean;
}

const LIMITERS: Partial<Record<Lane, ReturnType<typeof createLimiter>>> = {
  assist: createLimiter(2),
  long: createLimiter(1),
  browse: createLimiter(2),
};
// Browsers refuse to keep more than 64 KB of requests alive.
const KEEP_ALIVE_BYTES = 16_000;

/** The one that gave this tab its first answer. */
let ownWorkspace: string | null = null;

/** `finish` may replace a response by the one that it stands for. */
export function createClient(
  finish: (response: Response) => Response | Promise<Response> = (response) => response,
) {
  const link = new RPCLink<CallContext>({
    url: `${location.origin}/api`,
    async fetch(request, _init, { context }, path) {
      // Not a Blob, which would pass through the browser's main process.
      const body = await request.arrayBuffer();
      const lane = laneForSize(procedureMeta(path.join('/')).lane ?? 'server', body.byteLength);
      // Kept alive, a save still arrives when the window closes under it.
      const keepalive = lane === 'save' && body.byteLength < KEEP_ALIVE_BYTES;
      if (ownWorkspace) request.headers.set(WORKSPACE_HEADER, ownWorkspace);
      const send = () => fetch(request.url, { method: 'POST', headers: request.headers, body, keepalive });
      const response = await (LIMITERS[lane]?.(send, request.signal, context.background) ?? send());
      ownWorkspace ??= response.headers.get(WORKSPACE_HEADER);
      if (response.ok) noteAnswer();
      return finish(response);
    },
  });
  return createORPCClient<ContractRouterClient<typeof contract, CallContext>>(link);
}
