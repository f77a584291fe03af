import { QueryClientProvider } from '@tanstack/react-query';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { listenForShortcuts } from '../services/commands.ts';
import { keepPastedValues } from '../services/formatted-paste.ts';
import { t } from '../services/i18n.ts';
import { queryClient } from '../services/queries.ts';
import { Button } from '../ui/Button.tsx';
import { ConfirmationDialog } from '../ui/confirm.tsx';
import { BackupsDialog } from './BackupsDialog.tsx';
import { Failure } from './ScreenBoundary.tsx';
import { Shell } from './Shell.tsx';
import { StatusBar } from './StatusBar.tsx';

function FailedStart({ error }: { error: unknown }) {
  const [restoring, setRestoring] = useState(false);
  return (
    <>
      <Failure error={error}>
        <Button onClick={() => setRestoring(true)}>{t('Backups')}</Button>
      </Failure>
      {restoring && <BackupsDialog onClose={() => setRestoring(false)} />}
      <StatusBar />
      <ConfirmationDialog />
    </>
  );
}

export function showApp(started: PromiseSettledResult<void>): void {
  listenForShortcuts();
  keepPastedValues();
  createRoot(document.getElementById('root')!).render(
    <QueryClientProvider client={queryClient}>
      {started.status === 'rejected' ? <FailedStart error={started.reason as unknown} /> : <Shell />}
    </QueryClientProvider>,
  );
}
