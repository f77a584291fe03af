import { ListChecks, Pencil, Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import type { Client } from '../../../shared/clients.ts';
import { ClientDialog } from '../../clients/ClientDialog.tsx';
import { useClients } from '../../clients/ClientField.tsx';
import { useMemories } from '../../exchange/MemoryField.tsx';
import { api } from '../../services/api.ts';
import { t } from '../../services/i18n.ts';
import { refresh } from '../../services/queries.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { confirmFirst } from '../../ui/confirm.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { CheckSettingsDialog } from '../checks/CheckSettingsDialog.tsx';

async function remove({ id, name }: Client): Promise<void> {
  const text = t('Its documents and its memory stay.');
  if (!(await confirmFirst({ title: t('Delete {name}?', { name }), text, label: t('Delete'), tone: 'danger' }))) return;
  await api.clients.remove({ clientId: id });
  await refresh();
}

export function ClientsDialog({ onClose }: { onClose: () => void }) {
  const clients = useClients();
  const memories = useMemories();
  const [shown, setShown] = useState<{ dialog: 'client' | 'checks'; client?: Client }>();
  const back = () => setShown(undefined);
  return (
    <Dialog
      title={t('Clients')}
      size="wide"
      onClose={onClose}
      footer={
        <Button icon={Plus} tone="primary" onClick={() => setShown({ dialog: 'client' })}>
          {t('New client')}
        </Button>
      }
    >
      <p>{t('A document takes its memories, dictionaries and checks from its client.')}</p>
      <p className="muted">
        {t(
          'Terms, templates and completions are learned from every memory of a workspace. Give a client who must be kept apart a workspace of its own.',
        )}
      </p>
      {clients.length > 0 && (
        <table className="table" aria-label={t('Clients')}>
          <thead>
            <tr>
              <th>{t('Client')}</th>
              <th>{t('Memory to write to')}</th>
              <td />
            </tr>
          </thead>
          <tbody>
            {clients.map((client) => (
              <tr key={client.id}>
                <td>{client.name}</td>
                <td>{memories.find(({ id }) => id === client.memoryId)?.name}</td>
                <td className="actions">
                  <IconButton icon={Pencil} label={t('Change {name}', { name: client.name })} onClick={() => setShown({ dialog: 'client', client })} />
                  <IconButton icon={ListChecks} label={t('Check settings of {name}', { name: client.name })} onClick={() => setShown({ dialog: 'checks', client })} />
                  <IconButton icon={Trash2} label={t('Delete {name}', { name: client.name })} onClick={() => remove(client)} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {shown?.dialog === 'client' && <ClientDialog client={shown.client} onClose={back} />}
      {shown?.dialog === 'checks' && <CheckSettingsDialog clientId={shown.client?.id} onClose={back} />}
    </Dialog>
  );
}
