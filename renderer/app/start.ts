import { unsavedEdits } from '../align/saving.ts';
import { api } from '../services/api.ts';
import { watchRunningJobs } from '../services/jobs.ts';
import { reportFailure } from '../services/notices.ts';
import { loadSettings } from '../services/settings.ts';
import { rescueUnsavedWork } from '../services/unsaved-work.ts';
import { keepFetchingHelp } from '../translate/state/assistance.ts';
import { reopenLastDocument } from '../translate/state/document.ts';
import { keepFollowing } from '../translate/state/following.ts';
import { unsavedText } from '../translate/state/unsaved-text.ts';

const BACKUP_CHECK_MS = 2 * 60_000;
const BACKUP_RETRY_MS = 60 * 60_000;

async function resumeJobs(): Promise<void> {
  if (!(await watchRunningJobs()) && (await api.upkeep.hasLeftovers())) await api.upkeep.finishLeftovers();
  for (let isBehind = await api.upkeep.isBehind(); isBehind;) ({ isBehind } = await api.upkeep.catchUp());
}

function backUpWhenDue(delay = BACKUP_CHECK_MS): void {
  async function check() {
    let next = BACKUP_RETRY_MS;
    try {
      if (await api.upkeep.isBackupDue()) await api.upkeep.backUp({ reason: 'automatic' });
      next = BACKUP_CHECK_MS;
    } finally {
      backUpWhenDue(next);
    }
  }
  setTimeout(() => void check(), delay);
}

/** Reads what the first screen shows. It needs none of the screens' code, and runs while that loads. */
export async function start(): Promise<void> {
  // The secret is a cookie by now, and has no business in the address bar or the history.
  history.replaceState(null, '', '/');
  // So a handler may write `void doSomething()`: whatever goes wrong is shown.
  addEventListener('unhandledrejection', (event) => reportFailure(event.reason));
  addEventListener('error', (event) => {
    if (event.error) reportFailure(event.error);
  });

  // First, so that no unsaved work is sent to a workspace that is damaged.
  await loadSettings();
  await rescueUnsavedWork([unsavedText, unsavedEdits]);
  await reopenLastDocument();
  keepFetchingHelp();
  keepFollowing();
  void resumeJobs();
  backUpWhenDue();
}
