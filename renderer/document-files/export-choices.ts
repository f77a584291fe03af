import type { DocumentSummary } from '../../shared/documents.ts';
import { api } from '../app/api.ts';
import type { Command } from '../app/commands.ts';
import { download } from '../app/files.ts';
import { t } from '../app/i18n.ts';

/** The files that a document can be exported as. The Translate screen saves and checks before it runs one. */
export const exportChoices = ({ id }: DocumentSummary): Command[] => [
  {
    title: t('English as a text file'),
    run: async () => download(await api.documentFiles.export({ documentId: id })),
  },
];
