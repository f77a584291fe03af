import { ORPCError } from '@orpc/client';
import { msg, UserError } from '../../shared/message.ts';
import { api } from './api.ts';
import { reportFailure } from './notices.ts';

// Work that cannot reach the server waits in the browser's storage, under its kind, the workspace's name and this
// tab's id. The next tab of that workspace sends it, whether this one is still open or not.

export interface UnsavedWork<Change> {
  /** Stored, so it never changes. */
  name: string;
  waiting(): readonly Change[];
  /** The fewest changes that come to the same. */
  shortened(changes: readonly Change[]): readonly Change[];
  /** The server checks each. */
  sendAll(changes: Change[]): Promise<void>;
  /** Another tab has sent these. */
  drop(changes: readonly Change[]): void;
  subscribe(listener: (state: { failure?: unknown }) => void): void;
}

/** It will not change on retry. */
export const isRefusal = (error: unknown) => error instanceof ORPCError && [400, 422].includes(error.status);

/** Read before the address is cleared. */
const arrivedWith = new URLSearchParams(location.hash.slice(1));
const watched: UnsavedWork<unknown>[] = [];

const unsaved = <Change>(work: UnsavedWork<Change>) => JSON.stringify(work.shortened(work.waiting()));

async function sendStored<Change>(work: UnsavedWork<Change>, key: string): Promise<void> {
  const json = localStorage.getItem(key);
  if (json) await work.sendAll(JSON.parse(json) as Change[]);
  if (localStorage.getItem(key) === json) localStorage.removeItem(key);
}

function storeWhileFailing<Change>(work: UnsavedWork<Change>, key: string): void {
  let stored: readonly Change[] = [];
  function store(): void {
    stored = [...work.waiting()];
    if (stored.length > 0) localStorage.setItem(key, unsaved(work));
    else localStorage.removeItem(key);
  }
  // Only then: a patent has no business in a browser's profile.
  work.subscribe(({ failure }) => (failure || stored.length > 0) && queueMicrotask(store));
  addEventListener('pagehide', store);
  addEventListener('storage', (event) => {
    const wasSentByAnotherTab = event.key === key && event.newValue === null;
    if (wasSentByAnotherTab) work.drop(stored);
  });
}

/** Call at the start, before anything is read. */
export async function rescueUnsavedWork(kinds: UnsavedWork<unknown>[]): Promise<void> {
  const { workspace } = await api.backups.list();
  for (const work of kinds) {
    const prefix = `${work.name} ${JSON.stringify(workspace)} `;
    const handedOver = arrivedWith.get(work.name);
    if (handedOver) localStorage.setItem(prefix + crypto.randomUUID(), handedOver);
    for (const key of Object.keys(localStorage))
      if (key.startsWith(prefix)) await sendStored(work, key).catch(reportFailure);
    storeWhileFailing(work, prefix + crypto.randomUUID());
    watched.push(work);
  }
}

/** For a launch on another port or in another browser. The work goes in the fragment, which is never sent. */
export function continueAt(address: string): void {
  const url = URL.parse(address.trim());
  if (url?.protocol !== 'http:' || url.hostname !== location.hostname || !url.searchParams.has('secret'))
    throw new UserError(msg('Paste the whole address that Duiyi printed when it started.'));
  url.hash = String(new URLSearchParams(watched.map((work) => [work.name, unsaved(work)])));
  // A new tab, so that the work is still here if the address was wrong.
  open(url, '_blank', 'noreferrer');
}
