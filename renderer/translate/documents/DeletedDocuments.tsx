import { useQuery } from '@tanstack/react-query';
import type { DeletedDocument } from '../../../shared/documents.ts';
import { api } from '../../services/api.ts';
import { formatTime, t } from '../../services/i18n.ts';
import { notify } from '../../services/notices.ts';
import { queries, refresh } from '../../services/queries.ts';
import { Button } from '../../ui/Button.tsx';
import { confirmFirst } from '../../ui/confirm.tsx';

type Named = Pick<DeletedDocument, 'id' | 'name'>;

async function bringBack({ id }: Named): Promise<void> {
  await api.documents.restore({ documentId: id });
  await refresh();
}

/** Asks nothing, since it can be taken back. */
export async function deleteDocument(document: Named): Promise<void> {
  await api.documents.remove({ documentId: document.id });
  notify(t('Deleted {name}', { name: document.name }), { label: t('Undo'), run: () => bringBack(document) });
  await refresh();
}

async function purge({ id, name }: Named): Promise<void> {
  const title = t('Delete {name}?', { name });
  const text = t('Its drafts are deleted for good. Its confirmed segments stay in the memory.');
  if (!(await confirmFirst({ title, text, label: t('Delete'), tone: 'danger' }))) return;
  await api.documents.purge({ documentId: id });
  await refresh();
}

export function DeletedDocuments() {
  const { data: deleted = [] } = useQuery(queries.documents.listDeleted.queryOptions({ staleTime: 0 }));
  if (deleted.length === 0) return null;
  return (
    <details>
      <summary className="muted">{t('Deleted documents ({count})', { count: deleted.length })}</summary>
      <table className="table">
        <tbody>
          {deleted.map((document) => (
            <tr key={document.id}>
              <td lang={document.displayLang}>{document.name}</td>
              <td className="muted nowrap">{formatTime(document.deletedAt)}</td>
              <td className="actions">
                <Button onClick={() => bringBack(document)}>{t('Bring back')}</Button>{' '}
                <Button onClick={() => purge(document)}>{t('Delete for good')}</Button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </details>
  );
}
