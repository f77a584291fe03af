import { msg, UserError } from '../../../shared/message.ts';
import { api } from '../../services/api.ts';
import { reportFailure } from '../../services/notices.ts';
import { lastOfEachSegment, type Save } from './save-queue.ts';
import { isRefusal, saves, sendAsItIs, useSaveState } from './saving.ts';

// Saves that cannot reach the server wait in the browser's storage, under the workspace's name and this tab's id.
// The next tab of that workspace sends them, whether this one is still open or not.

const HANDED_OVER = '#unsaved=';
/** Read before the address is cleared. */
const arrivedWith = location.hash;

const unsaved = () => JSON.stringify(lastOfEachSegment(saves.waiting()));

async function sendAll(json: string): Promise<void> {
  // The server checks each.
  for (const save of JSON.parse(json) as Save[])
    await sendAsItIs(save).catch((error: unknown) => {
      if (!isRefusal(error)) throw error;
      reportFailure(error);
    });
}

async function sendStored(key: string): Promise<void> {
  const json = localStorage.getItem(key);
  if (json) await sendAll(json);
  if (localStorage.getItem(key) === json) localStorage.removeItem(key);
}

function storeWhileFailing(key: string): void {
  let stored: readonly Save[] = [];
  function store(): void {
    stored = [...saves.waiting()];
    if (stored.length > 0) localStorage.setItem(key, unsaved());
    else localStorage.removeItem(key);
  }
  // Only then: a patent has no business in a browser's profile.
  useSaveState.subscribe(({ failure }) => (failure || stored.length > 0) && queueMicrotask(store));
  addEventListener('pagehide', store);
  addEventListener('storage', (event) => {
    const wasSentByAnotherTab = event.key === key && event.newValue === null;
    if (wasSentByAnotherTab) saves.drop(stored);
  });
}

/** Call at the start, before a document is read. */
export async function rescueUnsavedText(): Promise<void> {
  const prefix = `unsaved ${JSON.stringify((await api.backups.list()).workspace)} `;
  if (arrivedWith.startsWith(HANDED_OVER))
    localStorage.setItem(
      prefix + crypto.randomUUID(),
      decodeURIComponent(arrivedWith.slice(HANDED_OVER.length)),
    );
  for (const key of Object.keys(localStorage))
    if (key.startsWith(prefix)) await sendStored(key).catch(reportFailure);
  storeWhileFailing(prefix + crypto.randomUUID());
}

/** For a launch on another port or in another browser. The text goes in the fragment, which is never sent. */
export function continueAt(address: string): void {
  const url = URL.parse(address.trim());
  if (url?.protocol !== 'http:' || url.hostname !== location.hostname || !url.searchParams.has('secret'))
    throw new UserError(msg('Paste the whole address that Duiyi printed when it started.'));
  url.hash = HANDED_OVER + encodeURIComponent(unsaved());
  // A new tab, so that the text is still here if the address was wrong.
  open(url, '_blank', 'noreferrer');
}
