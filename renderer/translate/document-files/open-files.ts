import { PICTURE_EXTENSIONS, type ScanLang } from '../../../shared/pictures.ts';
import { offeringScanData } from '../../language-data/ScanDataDialog.tsx';
import { api } from '../../services/api.ts';
import { pickFiles, upload } from '../../services/files.ts';
import { freshAttempt } from '../../services/notices.ts';
import { chooseEncoding } from '../../exchange/choose-encoding.tsx';
import { isImportFile } from '../../exchange/is-import-file.ts';
import { takeBackTable } from '../revision/take-back.ts';
import { openDocument } from '../state/document.ts';
import { withPagesBound } from './page-images.ts';
import { showNotes } from '../state/file-notes.ts';

const BINARY = [
  '.docx',
  '.docm',
  '.dotx',
  '.doc',
  '.rtf',
  '.odt',
  '.mht',
  '.mhtml',
  '.pdf',
  '.mqxlz',
  '.sdlppx',
  '.sdlrpx',
  ...PICTURE_EXTENSIONS,
];
const XLIFF = ['.xlf', '.xliff', '.sdlxliff', '.mqxliff', '.mxliff'];
/** Glossaries and memories have these too. */
const UNTELLING = ['.txt', '.xml', '.htm', '.html', '.xhtml'];

const isOneOf = (extensions: readonly string[], { name }: File) =>
  extensions.some((extension) => name.toLowerCase().endsWith(extension));

export const isDocumentFile = async (file: File) =>
  isOneOf([...BINARY, ...XLIFF], file) || (isOneOf(UNTELLING, file) && !(await isImportFile(file)));

interface ScanChoices {
  asScan?: boolean;
  scanLang?: ScanLang;
}

async function openDocumentFile(file: File, scan: ScanChoices): Promise<void> {
  const uploaded = await upload(file);
  const chosen = scan.asScan || isOneOf(BINARY, file) ? {} : await chooseEncoding(uploaded);
  if (!scan.asScan && isOneOf(['.docx'], file) && (await api.revision.holdsTable({ file: uploaded })))
    return takeBackTable(uploaded);
  if (!chosen) return;
  const { documentId, notes } = await api.documentFiles.open({ file: uploaded, ...scan, ...chosen });
  await openDocument(documentId);
  showNotes(file.name, notes);
}

/** One bad file does not keep the others from opening. */
export async function openDocumentFiles(files: readonly File[], scan: ScanChoices = {}): Promise<void> {
  if (files.length === 0) return;
  const report = freshAttempt('files');
  for (const file of await withPagesBound(files))
    await offeringScanData(() => openDocumentFile(file, scan)).catch(report);
}

export const pickDocuments = async () =>
  openDocumentFiles(await pickFiles({ accept: [...UNTELLING, ...BINARY, ...XLIFF].join(), multiple: true }));
