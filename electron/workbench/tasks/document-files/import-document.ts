import { basename } from 'node:path';
import type { OpenedDocument } from '../../../../shared/document-files.ts';
import { msg } from '../../../../shared/message.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import { UNSPACED } from '../../../formats/documents/plain-text.ts';
import { readBytes, readDocument, READER_EDITION } from '../../../formats/read-document.ts';
import type { InputFile } from '../../../formats/base/files.ts';
import { createDocument } from '../../data/documents/documents.ts';
import type { Job } from '../../store/job.ts';
import type { Db } from '../../store/db.ts';

export interface DocumentOptions {
  lang?: SourceLang;
  encoding?: string;
  /** By default the patent's first IPC code, where the file has one. */
  domain?: string;
}

export async function importDocument(
  db: Db,
  job: Job,
  file: InputFile,
  options: DocumentOptions = {},
): Promise<OpenedDocument> {
  const { encoding } = options;
  const onProgress = (fraction?: number) =>
    job.progress(msg('Reading {file}', { file: file.name }), fraction);
  const bytes = await readBytes(file);
  const {
    format,
    paragraphs,
    lang,
    ipc,
    notes = [],
  } = await readDocument(file.name, bytes, { encoding, onProgress });
  // The last chance to cancel: the rest is one transaction.
  onProgress();
  const name = basename(file.name);
  const documentId = createDocument(db, {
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
  // An XLIFF file names its languages, and has said so already.
  if (format !== 'xliff' && !paragraphs.some(({ source }) => UNSPACED.test(source)))
    notes.push(msg('No Chinese or Japanese was found in this file.'));
  return { documentId, notes };
}
