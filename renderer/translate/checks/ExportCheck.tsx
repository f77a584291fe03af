import { create } from 'zustand';
import { t } from '../../services/i18n.ts';
import { notify } from '../../services/notices.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { showDock } from '../state/dock.ts';
import { checkNow, openFindings, useCheckReport } from '../state/findings.ts';
import { FindingList } from './FindingList.tsx';

const useHeldExport = create<{ run?: () => unknown }>(() => ({}));
const release = () => useHeldExport.setState({ run: undefined });

/** Errors hold an export until the user has seen them; warnings are mentioned. */
export async function exportAfterChecks(documentId: number, run: () => unknown): Promise<void> {
  const findings = await checkNow(documentId);
  if (findings.some(({ severity }) => severity === 'error')) return useHeldExport.setState({ run });
  await run();
  if (findings.length === 0) return;
  const text = t('Exported with {count, plural, one {# warning} other {# warnings}}.', {
    count: findings.length,
  });
  notify(text, { label: t('Show'), run: () => showDock('checks') });
}

export function ExportCheck() {
  const { run } = useHeldExport();
  const findings = openFindings(useCheckReport());
  if (!run) return null;
  return (
    <Dialog
      title={t('Before you export')}
      size="wide"
      onClose={release}
      submit={{ label: t('Export anyway'), run }}
    >
      <p className="muted">{t('The checks have found these. Choose one to go to it.')}</p>
      <FindingList findings={findings} onJump={release} />
    </Dialog>
  );
}
