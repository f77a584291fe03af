import { api } from '../app/api.ts';
import { pickFiles, upload } from '../app/files.ts';
import { openDocument } from '../translate/state/document.ts';

export const isDocumentFile = (file: File): boolean | Promise<boolean> => /\.txt$/i.test(file.name);

export async function openDocumentFiles(files: readonly File[]): Promise<void> {
  for (const file of files)
    await openDocument((await api.documentFiles.open({ file: await upload(file) })).documentId);
}

export const pickDocuments = async () =>
  openDocumentFiles(await pickFiles({ accept: '.txt', multiple: true }));
