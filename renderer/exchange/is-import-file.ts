import type { FileFormat } from '../../shared/imports.ts';
import { api } from '../services/api.ts';
import { upload } from '../services/files.ts';

const DOCUMENT_FORMATS: FileFormat[] = ['document', 'xliff', 'tipo', 'patent-xml', 'web-page', 'word'];
const TELLING_BYTES = 128 * 1024;

/** Whether a file whose name says little, such as a .txt or an .xml, holds a memory, a glossary or a thesaurus. */
export async function isImportFile(file: File): Promise<boolean> {
  const start = new File([file.slice(0, TELLING_BYTES)], file.name);
  return file.size > 0 && !DOCUMENT_FORMATS.includes(await api.imports.format({ file: await upload(start) }));
}
