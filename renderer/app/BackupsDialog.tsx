import { useQuery } from '@tanstack/react-query';
import type { Backup, BackupReason } from '../../shared/backups.ts';
import { Button } from '../ui/Button.tsx';
import { confirmFirst } from '../ui/confirm.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { api } from '../services/api.ts';
import { formatNumber, formatTime, t } from '../services/i18n.ts';
import { queries } from '../services/queries.ts';

async function restore({ name, at }: Backup): Promise<void> {
  const title = t('Go back to {time}?', { time: formatTime(at) });
  const text = t('The workspace as it is now is kept as a backup, so you can return to it.');
  if (!(await confirmFirst({ title, text, label: t('Restore') }))) return;
  await api.backups.restore({ name });
  location.reload();
}

export function BackupsDialog({ onClose }: { onClose: () => void }) {
  const { data } = useQuery(queries.backups.list.queryOptions({ staleTime: 0 }));
  const reasons: Record<BackupReason, string> = {
    automatic: t('Automatic'),
    manual: t('Made by hand'),
    migration: t('Before an upgrade'),
    removal: t('Before removing a memory'),
    restore: t('Before a restore'),
  };
  return (
    <Dialog
      title={t('Backups')}
      size="wide"
      onClose={onClose}
      footer={<Button onClick={() => api.upkeep.backUp({ reason: 'manual' })}>{t('Back up now')}</Button>}
    >
      <p className="muted">
        {t('A backup is made each day that you work, and the last five are kept beside {workspace}.', {
          workspace: data?.workspace ?? '',
        })}
      </p>
      {data?.backups.length === 0 && <p>{t('There is no backup yet.')}</p>}
      <table className="table">
        <tbody>
          {data?.backups.map((backup) => (
            <tr key={backup.name}>
              <td>{formatTime(backup.at)}</td>
              <td>{reasons[backup.reason]}</td>
              <td className="number">{formatNumber(Math.ceil(backup.bytes / 2 ** 20))} MB</td>
              <td className="actions">
                <Button onClick={() => restore(backup)}>{t('Restore')}</Button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Dialog>
  );
}
