import { basename } from 'node:path';
import type { OpenedDocument } from '../../../../shared/document-files.ts';
import { type Message, msg } from '../../../../shared/message.ts';
import type { ScanLang } from '../../../../shared/pictures.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import { UNSPACED } from '../../../formats/documents/plain-text.ts';
import { readBytes, readDocument, READER_EDITION } from '../../../formats/read-document.ts';
import type { InputFile } from '../../../formats/base/files.ts';
import { createDocument } from '../../data/documents/documents.ts';
import { addPictureFile } from '../../data/documents/picture-files.ts';
import { readDrawings } from '../../../formats/pictures/drawings.ts';
import { write } from '../../store/write.ts';
import { findScanData } from '../language-data/scan-data.ts';
import type { Job } from '../../store/job.ts';
import type { Db } from '../../store/db.ts';

export interface DocumentOptions {
  lang?: SourceLang;
  encoding?: string;
  /** By default the patent's first IPC code, where the file has one. */
  domain?: string;
  /** Reads the pictures of a PDF's pages, whatever text it holds. */
  asScan?: boolean;
  scanLang?: ScanLang;
}

export async function importDocument(
  db: Db,
  job: Job,
  file: InputFile,
  options: DocumentOptions = {},
): Promise<OpenedDocument> {
  const { encoding, asScan, scanLang } = options;
  const onProgress = (fraction?: number, step: Message = msg('Reading {file}', { file: file.name })) =>
    job.progress(step, fraction);
  const bytes = await readBytes(file);
  const {
    format,
    paragraphs,
    lang,
    ipc,
    sheets: pageSheets = [],
    scanned,
    notes = [],
  } = await readDocument(file.name, bytes, {
    encoding,
    onProgress,
    asScan,
    scanLang,
    lang: options.lang,
    scanData: findScanData(),
  });
  const { sheets } = format === 'docx' ? await readDrawings(file.name, bytes) : { sheets: pageSheets };
  // The last chance to cancel: the rest is one transaction.
  onProgress();
  const name = basename(file.name);
  const documentId = write(db, () => {
    const id = createDocument(db, {
      name,
      format,
      paragraphs,
      lang: options.lang ?? lang,
      domain: options.domain ?? ipc?.[0],
      original:
        format === 'docx' || format === 'xliff'
          ? { name, bytes, encoding, edition: READER_EDITION }
          : undefined,
    });
    if (sheets.length > 0 || scanned)
      addPictureFile(db, {
        documentId: id,
        name,
        isAttached: false,
        sheets,
        scanned,
        bytes: format === 'docx' ? undefined : bytes,
      });
    return id;
  });
  // An XLIFF file names its languages, and has said so already.
  if (format !== 'xliff' && !paragraphs.some(({ source }) => UNSPACED.test(source)))
    notes.push(msg('No Chinese or Japanese was found in this file.'));
  return { documentId, notes };
}
