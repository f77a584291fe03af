import { exportDocument, importDocument } from '../../workbench/document-files/document-files.ts';
import { api } from './context.ts';

const route = api.documentFiles;

export const documentFiles = route.router({
  open: route.open.handler(async ({ context: { db, transfers }, input: { file, ...options } }) => ({
    documentId: await importDocument(db, transfers.uploaded(file), options),
  })),
  export: route.export.handler(({ context: { db, transfers }, input }) => {
    const { name, content } = exportDocument(db, input.documentId);
    return transfers.offer(name, [content]);
  }),
});
