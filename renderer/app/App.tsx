import { useEffect, useState } from 'react';
import { reopenLastDocument } from '../translate/state/document.ts';
import { keepFollowing } from '../translate/state/following.ts';
import { unsavedEdits } from '../align/saving.ts';
import { rescueUnsavedWork } from '../services/unsaved-work.ts';
import { unsavedText } from '../translate/state/unsaved-text.ts';
import { Button } from '../ui/Button.tsx';
import { ConfirmationDialog } from '../ui/confirm.tsx';
import { api } from '../services/api.ts';
import { BackupsDialog } from './BackupsDialog.tsx';
import { t } from '../services/i18n.ts';
import { watchRunningJobs } from '../services/jobs.ts';
import { Failure } from './ScreenBoundary.tsx';
import { loadSettings } from '../services/settings.ts';
import { Shell } from './Shell.tsx';
import { StatusBar } from './StatusBar.tsx';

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

async function start(): Promise<void> {
  await loadSettings();
  await rescueUnsavedWork([unsavedText, unsavedEdits]);
  await reopenLastDocument();
  keepFollowing();
  void resumeJobs();
  backUpWhenDue();
}

export function App() {
  const [started, setStarted] = useState<{ error?: unknown }>();
  const [restoring, setRestoring] = useState(false);
  useEffect(() => {
    start().then(
      () => setStarted({}),
      (error: unknown) => setStarted({ error }),
    );
  }, []);
  if (!started) return null;
  return started.error ? (
    <>
      <Failure error={started.error}>
        <Button onClick={() => setRestoring(true)}>{t('Backups')}</Button>
      </Failure>
      {restoring && <BackupsDialog onClose={() => setRestoring(false)} />}
      <StatusBar />
      <ConfirmationDialog />
    </>
  ) : (
    <Shell />
  );
}
