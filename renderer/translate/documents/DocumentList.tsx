import { Pencil, Trash2 } from 'lucide-react';
import { useRef, useState } from 'react';
import type { DocumentSummary } from '../../../shared/documents.ts';
import { useCommands } from '../../services/commands.ts';
import { formatDay, formatTime, t } from '../../services/i18n.ts';
import { IconButton } from '../../ui/Button.tsx';
import { openDocument } from '../state/document.ts';
import { deleteDocument } from './DeletedDocuments.tsx';
import { isOverdue, searchDocuments } from './document-search.ts';
import { DocumentDialog } from './DocumentDialog.tsx';

export function DocumentList({ documents }: { documents: DocumentSummary[] }) {
  const [renaming, setRenaming] = useState<DocumentSummary>();
  const [search, setSearch] = useState('');
  const field = useRef<HTMLInputElement>(null);
  useCommands([{ title: t('Search the documents'), keys: 'Ctrl+F', run: () => field.current?.select() }]);
  const found = searchDocuments(documents, search);
  const today = new Date().toLocaleDateString('sv');
  const languageNames: Record<string, string> = {
    'zh-Hant': t('Traditional Chinese'),
    'zh-Hans': t('Simplified Chinese'),
    ja: t('Japanese'),
  };
  return (
    <div className="documents">
      <input
        ref={field}
        type="search"
        aria-label={t('Search the documents')}
        placeholder={t('Search the documents')}
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      <table className="table document-list" aria-label={t('Documents')}>
        <thead>
          <tr>
            <th>{t('Document')}</th>
            <th>{t('Client')}</th>
            <th>{t('Source language')}</th>
            <th>{t('Domain')}</th>
            <th>{t('Confirmed')}</th>
            <th>{t('Due')}</th>
            <th>{t('Changed')}</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {found.map((document) => (
            <tr key={document.id}>
              <td>
                <button
                  className="document-link"
                  lang={document.displayLang}
                  onClick={() => void openDocument(document.id)}
                >
                  {document.name}
                </button>
              </td>
              <td>{document.client}</td>
              <td className="nowrap">{languageNames[document.displayLang]}</td>
              <td>{document.domain}</td>
              <td className="nowrap">
                <progress aria-hidden value={document.confirmedCount} max={document.segmentCount} />{' '}
                {document.confirmedCount}/{document.segmentCount}
              </td>
              <td className="nowrap">
                {document.due && formatDay(document.due)}{' '}
                {isOverdue(document, today) && <span className="badge danger">{t('Overdue')}</span>}
              </td>
              <td className="muted nowrap">{formatTime(document.updatedAt)}</td>
              <td className="actions">
                <IconButton
                  icon={Pencil}
                  label={t('Details of {name}', { name: document.name })}
                  onClick={() => setRenaming(document)}
                />
                <IconButton
                  icon={Trash2}
                  label={t('Delete {name}', { name: document.name })}
                  onClick={() => deleteDocument(document)}
                />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {found.length === 0 && <p className="muted">{t('No document was found.')}</p>}
      {renaming && <DocumentDialog document={renaming} onClose={() => setRenaming(undefined)} />}
    </div>
  );
}
