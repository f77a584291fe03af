import { documentFiles as contract } from '../../../shared/api/document-files.ts';
import { exportDocument } from '../../workbench/tasks/document-files/export-document.ts';
import { importDocument } from '../../workbench/tasks/document-files/import-document.ts';
import { implementing } from './context.ts';

const route = implementing(contract);

export const documentFiles = route.router({
  open: route.open.handler(({ context: { db, job, transfers }, input: { file, ...options } }) =>
    importDocument(db, job, transfers.uploaded(file), options).finally(() => transfers.discard(file.id)),
  ),
  english: route.english.handler(({ context, input }) =>
    String(exportDocument(context.db, input.documentId, 'txt').content).trimEnd(),
  ),
  export: route.export.handler(async ({ context: { db, transfers }, input }) => {
    const { name, content, notes } = exportDocument(db, input.documentId, input.format);
    return { file: await transfers.offer(name, [content]), notes };
  }),
});
