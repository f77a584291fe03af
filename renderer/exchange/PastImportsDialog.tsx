import { useQuery } from '@tanstack/react-query';
import { Trash2 } from 'lucide-react';
import { useState } from 'react';
import type { ImportSummary } from '../../shared/imports.ts';
import { api } from '../services/api.ts';
import { formatNumber, formatTime, t } from '../services/i18n.ts';
import { notify } from '../services/notices.ts';
import { queries } from '../services/queries.ts';
import { IconButton } from '../ui/Button.tsx';
import { confirmFirst } from '../ui/confirm.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { ask } from './questions.ts';

function ImportRow({ summary: { id, kind, name, added, merged, at } }: { summary: ImportSummary }) {
  const [removing, setRemoving] = useState(false);
  const kinds = { corpus: t('Past translations'), memory: t('Memory'), lexicon: t('Lexicon') };

  async function remove() {
    const sure = await confirmFirst({
      title: t('Remove {name}?', { name }),
      text: t(
        'What this import brought is deleted, with all that was learned from it. Your edits and decisions stay, and so does whatever another import also brought. This cannot be undone.',
      ),
      label: t('Remove'),
      tone: 'danger',
    });
    if (!sure) return;
    setRemoving(true);
    await api.imports.remove({ importId: id }).finally(() => setRemoving(false));
    notify(t('{name} was removed', { name }));
  }

  return (
    <tr>
      <td>{name}</td>
      <td>{kinds[kind]}</td>
      <td className="number">{formatNumber(added)}</td>
      <td className="number">{formatNumber(merged)}</td>
      <td className="nowrap">{formatTime(at)}</td>
      <td className="actions">
        <IconButton icon={Trash2} label={t('Remove {name}', { name })} disabled={removing} onClick={remove} />
      </td>
    </tr>
  );
}

function PastImportsDialog({ onClose }: { onClose: () => void }) {
  const { data: imports } = useQuery(queries.imports.list.queryOptions({ staleTime: 0 }));
  return (
    <Dialog title={t('Past imports')} size="wide" onClose={onClose}>
      {imports?.length === 0 ? (
        <p className="muted">
          {t('Nothing has been imported yet. Drop past translations or a glossary on the window.')}
        </p>
      ) : (
        <table className="table">
          <thead>
            <tr>
              <th>{t('File')}</th>
              <th>{t('Imported as')}</th>
              <th className="number">{t('Added')}</th>
              <th className="number">{t('Already here')}</th>
              <th>{t('Date')}</th>
              <td />
            </tr>
          </thead>
          <tbody>
            {imports?.map((summary) => (
              <ImportRow key={summary.id} summary={summary} />
            ))}
          </tbody>
        </table>
      )}
    </Dialog>
  );
}

export const showPastImports = () => ask(({ onClose }) => <PastImportsDialog onClose={onClose} />);
