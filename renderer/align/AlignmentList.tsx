import { useQuery } from '@tanstack/react-query';
import { Database, Trash2 } from 'lucide-react';
import { useState } from 'react';
import type { AlignmentSummary } from '../../shared/alignment.ts';
import { api } from '../services/api.ts';
import { formatNumber, formatTime, t } from '../services/i18n.ts';
import { queries, refresh } from '../services/queries.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { confirmFirst } from '../ui/confirm.tsx';
import { CommitDialog, isCommitted, MemoryState } from './CommitDialog.tsx';
import { openAlignment } from './store.ts';

async function remove({ id, name }: AlignmentSummary): Promise<void> {
  const text = t('Its rows and edits are deleted for good. What it has committed stays in the memory.');
  const sure = await confirmFirst({
    title: t('Delete {name}?', { name }),
    text,
    label: t('Delete'),
    tone: 'danger',
  });
  if (sure) await api.alignment.remove({ alignmentId: id }).then(refresh);
}

function ListRow({ alignment }: { alignment: AlignmentSummary }) {
  const { id, name, sourceFile, targetFile, displayLang, pairs, doubtful, updatedAt } = alignment;
  return (
    <tr>
      <td>
        <button className="document-link" lang={displayLang} onClick={() => void openAlignment(id)}>
          {sourceFile}
        </button>
      </td>
      <td>{targetFile}</td>
      <td className="number">{formatNumber(pairs)}</td>
      <td className="number">{formatNumber(doubtful)}</td>
      <td className="muted nowrap">{formatTime(updatedAt)}</td>
      <td className="actions">
        <MemoryState summary={alignment} />
        <IconButton icon={Trash2} label={t('Delete {name}', { name })} onClick={() => remove(alignment)} />
      </td>
    </tr>
  );
}

export function AlignmentList() {
  const { data: alignments = [] } = useQuery(queries.alignment.list.queryOptions({ staleTime: 0 }));
  const [committing, setCommitting] = useState(false);
  const waiting = alignments.filter((alignment) => !isCommitted(alignment));
  if (alignments.length === 0) return null;
  return (
    <section className="align-list">
      <div className="row">
        <h2 className="spacer">{t('Alignments')}</h2>
        <Button icon={Database} disabled={waiting.length === 0} onClick={() => setCommitting(true)}>
          {t('Commit all')}
        </Button>
      </div>
      <table className="table" aria-label={t('Alignments')}>
        <thead>
          <tr>
            <th>{t('Source')}</th>
            <th>{t('English')}</th>
            <th className="number">{t('Sentence pairs')}</th>
            <th className="number">{t('Doubtful')}</th>
            <th>{t('Changed')}</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {alignments.map((alignment) => (
            <ListRow key={alignment.id} alignment={alignment} />
          ))}
        </tbody>
      </table>
      {committing && <CommitDialog alignments={waiting} onClose={() => setCommitting(false)} />}
    </section>
  );
}
