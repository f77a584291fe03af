import { createORPCClient } from '@orpc/client';
import { RPCLink } from '@orpc/client/fetch';
import type { ContractRouterClient } from '@orpc/contract';
import type { contract } from '../../shared/api/contract.ts';
import { type Lane, laneForSize, WORKSPACE_HEADER } from '../../shared/api/lanes.ts';
import { createLimiter } from './connections.ts';
import { noteAnswer } from './notices.ts';

export interface CallContext {
  /** Nobody is waiting for it, so other calls go first. */
  background?: boolean;
}

/** By "feature/name". The build fills it in from the contract, whose schemas the page then need not load. */
declare const PROCEDURE_LANES: Record<string, Lane | undefined>;
const LANES = PROCEDURE_LANES;

const assist = createLimiter(2);
const LIMITERS: Partial<Record<Lane, ReturnType<typeof createLimiter>>> = {
  assist,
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
      const lane = laneForSize(LANES[path.join('/')] ?? 'server', body.byteLength);
      // Kept alive, a save still arrives when the window closes under it.
      const keepalive = lane === 'save' && body.byteLength < KEEP_ALIVE_BYTES;
      if (ownWorkspace) request.headers.set(WORKSPACE_HEADER, ownWorkspace);
      const send = () => fetch(request.url, { method: 'POST', headers: request.headers, body, keepalive });
      // With few cores, a check would slow the help that the user is waiting for.
      if (context.background && lane === 'browse') await assist.served();
      const response = await (LIMITERS[lane]?.send(send, request.signal, context.background) ?? send());
      ownWorkspace ??= response.headers.get(WORKSPACE_HEADER);
      if (response.ok) noteAnswer();
      return finish(response);
    },
  });
  return createORPCClient<ContractRouterClient<typeof contract, CallContext>>(link);
}
