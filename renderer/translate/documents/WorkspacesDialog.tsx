import { useQuery } from '@tanstack/react-query';
import { Plus } from 'lucide-react';
import { useState } from 'react';
import { api } from '../../services/api.ts';
import { t } from '../../services/i18n.ts';
import { queries } from '../../services/queries.ts';
import { getSettings } from '../../services/settings.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Field } from '../../ui/Field.tsx';
import { NameDialog } from '../../ui/NameDialog.tsx';
import { saves } from '../state/saving.ts';

export const useWorkspaces = () => useQuery(queries.workspaces.list.queryOptions()).data ?? [];

async function leaveFor(call: () => Promise<unknown>): Promise<void> {
  await saves.flush();
  await call();
  location.reload();
}

// Windows puts quotes round a copied path.
const open = (path: string) =>
  leaveFor(() => api.workspaces.open({ file: path.trim().replace(/^"|"$/g, '') }));
const create = (name: string) => leaveFor(() => api.workspaces.create({ name, settings: getSettings() }));

export function WorkspacesDialog({ onClose }: { onClose: () => void }) {
  const workspaces = useWorkspaces();
  const [isNaming, setNaming] = useState(false);
  const [path, setPath] = useState('');
  return (
    <Dialog
      title={t('Workspaces')}
      size="wide"
      onClose={onClose}
      footer={
        <Button icon={Plus} onClick={() => setNaming(true)}>
          {t('New workspace')}
        </Button>
      }
      submit={{ label: t('Open this file'), disabled: !path.trim(), run: () => open(path) }}
    >
      <p>
        {t(
          'Terms, templates and completions are learned from every memory of a workspace. Give a client who must be kept apart a workspace of its own.',
        )}
      </p>
      <table className="table" aria-label={t('Workspaces')}>
        <tbody>
          {workspaces.map(({ file, name, isOpen }) => (
            <tr key={file}>
              <td>
                <b>{name}</b>
                <div className="muted workspace-file">{file}</div>
              </td>
              <td className="actions">
                {isOpen ? (
                  <span className="badge good">{t('Open now')}</span>
                ) : (
                  <Button aria-label={t('Switch to {name}', { name })} onClick={() => open(file)}>
                    {t('Switch')}
                  </Button>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <Field
        label={t('A workspace elsewhere')}
        hint={t('The full path of its .duiyi file, on a disk of this computer.')}
      >
        <input value={path} onChange={({ target }) => setPath(target.value)} />
      </Field>
      {isNaming && (
        <NameDialog
          title={t('New workspace')}
          hint={t('It starts empty, and shares nothing with the others.')}
          save={create}
          onClose={() => setNaming(false)}
        />
      )}
    </Dialog>
  );
}
