import {
  type ClientLink,
  createORPCClient,
  createORPCErrorFromJson,
  isORPCErrorJson,
  ORPCError,
} from '@orpc/client';
import type { ContractRouterClient } from '@orpc/contract';
import type { contract } from '../../shared/api/contract.ts';
import { type Lane, laneForSize, WORKSPACE_HEADER } from '../../shared/api/lanes.ts';
import { readBody, writeBody } from '../../shared/api/wire.ts';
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

async function resultOf(response: Response): Promise<unknown> {
  const body = await response.text();
  if (response.ok) return readBody(body);
  const failure = response.headers.get('content-type')?.includes('json') && readBody(body);
  if (isORPCErrorJson(failure)) throw createORPCErrorFromJson(failure);
  throw new ORPCError('REFUSED', { status: response.status, message: body || response.statusText });
}

/** `finish` may replace a response by the one that it stands for. */
export function createClient(
  finish: (response: Response) => Response | Promise<Response> = (response) => response,
) {
  // oRPC's own link sends only after the screen has been drawn again. With this one, the server works meanwhile.
  const link: ClientLink<CallContext> = {
    async call(path, input, { context, signal = new AbortController().signal }) {
      const body = new TextEncoder().encode(writeBody(input));
      const lane = laneForSize(LANES[path.join('/')] ?? 'server', body.byteLength);
      // Kept alive, a save still arrives when the window closes under it.
      const keepalive = lane === 'save' && body.byteLength < KEEP_ALIVE_BYTES;
      const headers = new Headers({ 'content-type': 'application/json' });
      if (ownWorkspace) headers.set(WORKSPACE_HEADER, ownWorkspace);
      const send = () => fetch(`/api/${path.join('/')}`, { method: 'POST', headers, body, keepalive });
      // With few cores, a check would slow the help that the user is waiting for.
      if (context.background && lane === 'browse') await assist.served();
      const response = await (LIMITERS[lane]?.send(send, signal, context.background) ?? send());
      ownWorkspace ??= response.headers.get(WORKSPACE_HEADER);
      if (response.ok) noteAnswer();
      return resultOf(await finish(response));
    },
  };
  return createORPCClient<ContractRouterClient<typeof contract, CallContext>>(link);
}
