import { useQuery } from '@tanstack/react-query';
import { Download, Pencil, Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { type MemorySummary, OWN_MEMORY_ID } from '../../shared/clients.ts';
import { exportChoices } from '../exchange/exchange-buttons.tsx';
import { useMemories } from '../exchange/MemoryField.tsx';
import { api } from '../services/api.ts';
import { formatNumber, t } from '../services/i18n.ts';
import { queries, refresh } from '../services/queries.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { confirmFirst } from '../ui/confirm.tsx';
import { Menu } from '../ui/Menu.tsx';
import { NameDialog } from '../ui/NameDialog.tsx';

const removalOf = ({ id, name }: MemorySummary) =>
  id === OWN_MEMORY_ID ? t('Empty {name}', { name }) : t('Remove {name}', { name });

async function remove(memory: MemorySummary): Promise<void> {
  const text = t(
    '{count, plural, one {Its one unit goes} other {Its # units go}}, with the terms and templates learned from them. Documents and decisions stay, and a backup is made first.',
    { count: memory.units },
  );
  if (!(await confirmFirst({ title: removalOf(memory), text, label: t('Remove'), tone: 'danger' }))) return;
  await api.memories.remove({ memoryId: memory.id });
  await refresh();
}

export function MemoryList() {
  const memories = useMemories();
  const { data: clients = [] } = useQuery(queries.clients.list.queryOptions());
  const [naming, setNaming] = useState<{ id?: number; name: string }>();
  const writersOf = (id: number) => clients.filter(({ memoryId }) => memoryId === id).map(({ name }) => name);
  return (
    <div className="memory-list memories">
      <div className="row">
        <p className="muted spacer">
          {t('A document with no client reads every memory, and writes to the first.')}
        </p>
        <Button icon={Plus} onClick={() => setNaming({ name: '' })}>
          {t('New memory')}
        </Button>
      </div>
      <table className="table" aria-label={t('Memories')}>
        <thead>
          <tr>
            <th>{t('Memory')}</th>
            <th>{t('Clients that write to it')}</th>
            <th className="number">{t('Units')}</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {memories.map((memory) => (
            <tr key={memory.id}>
              <td>{memory.name}</td>
              <td>{writersOf(memory.id).join(', ')}</td>
              <td className="number">{formatNumber(memory.units)}</td>
              <td>
                <div className="row">
                  <span className="spacer" />
                  <Menu label={t('Export')} icon={Download} items={exportChoices('memory', { memoryId: memory.id })} />
                  <IconButton icon={Pencil} label={t('Rename {name}', { name: memory.name })} onClick={() => setNaming(memory)} />
                  <IconButton icon={Trash2} label={removalOf(memory)} onClick={() => remove(memory)} />
                </div>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {naming && (
        <NameDialog
          title={naming.id ? t('Rename {name}', { name: naming.name }) : t('New memory')}
          initial={naming.name}
          save={(name) => api.memories.name({ name, memoryId: naming.id }).then(refresh)}
          onClose={() => setNaming(undefined)}
        />
      )}
    </div>
  );
}
