import type { DocumentExport } from '../../../shared/document-files.ts';
import type { DocumentSummary } from '../../../shared/documents.ts';
import { api } from '../../services/api.ts';
import type { Command } from '../../services/commands.ts';
import { download } from '../../services/files.ts';
import { t } from '../../services/i18n.ts';
import { showNotes } from '../state/file-notes.ts';

/** The files that a document can be exported as. The Translate screen saves and checks before it runs one. */
export function exportChoices({ id, name, format: own }: DocumentSummary): Command[] {
  const choice = (format: DocumentExport, title: string): Command => ({
    title,
    async run() {
      const { file, notes } = await api.documentFiles.export({ documentId: id, format });
      download(file);
      showNotes(file.name, notes);
    },
  });
  return [
    ...(own === 'xliff'
      ? [
          choice(
            'xliff',
            /\.sdl[pr]px$/i.test(name)
              ? t('The Trados return package')
              : t('The XLIFF file with the English'),
          ),
        ]
      : []),
    choice(
      'docx',
      own === 'docx' ? t('The Word file with the English in place') : t('English as a Word file'),
    ),
    choice('txt', t('English as a text file')),
    choice('bilingual', t('Bilingual Word table for review')),
    choice('notes', t('Notes for the client')),
  ];
}
