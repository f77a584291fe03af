import { Pencil, Trash2 } from 'lucide-react';
import { useState } from 'react';
import type { DocumentSummary } from '../../../shared/documents.ts';
import { formatTime, t } from '../../services/i18n.ts';
import { IconButton } from '../../ui/Button.tsx';
import { openDocument } from '../state/document.ts';
import { deleteDocument } from './DeletedDocuments.tsx';
import { DocumentDialog } from './DocumentDialog.tsx';

export function DocumentList({ documents }: { documents: DocumentSummary[] }) {
  const [renaming, setRenaming] = useState<DocumentSummary>();
  const languageNames: Record<string, string> = {
    'zh-Hant': t('Traditional Chinese'),
    'zh-Hans': t('Simplified Chinese'),
    ja: t('Japanese'),
  };
  return (
    <>
      <table className="table document-list" aria-label={t('Documents')}>
        <thead>
          <tr>
            <th>{t('Document')}</th>
            <th>{t('Source language')}</th>
            <th>{t('Domain')}</th>
            <th>{t('Confirmed')}</th>
            <th>{t('Changed')}</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {documents.map((document) => (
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
              <td className="nowrap">{languageNames[document.displayLang]}</td>
              <td>{document.domain}</td>
              <td className="nowrap">
                <progress aria-hidden value={document.confirmedCount} max={document.segmentCount} />{' '}
                {document.confirmedCount}/{document.segmentCount}
              </td>
              <td className="muted nowrap">{formatTime(document.updatedAt)}</td>
              <td className="actions">
                <IconButton
                  icon={Pencil}
                  label={t('Rename {name}', { name: document.name })}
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
      {renaming && <DocumentDialog document={renaming} onClose={() => setRenaming(undefined)} />}
    </>
  );
}
