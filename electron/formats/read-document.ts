import { readFile } from 'node:fs/promises';
import type { UnitRecord } from '../../shared/corpus.ts';
import type { DocumentFormat } from '../../shared/document-files.ts';
import { inputError, type Message, msg } from '../../shared/message.ts';
import { docxSpeller, fillDocx, readDocx } from './docx/docx.ts';
import { extensionOf, type InputFile, refuseLargerThan } from './base/files.ts';
import { isImage } from './pictures/images.ts';
import { isPictureArchive } from './pictures/pictures.ts';
import { readPdfOrScan, readScan, type ScanOptions } from './scans/read-scan.ts';
import { readText } from './pdf/wrapped-text.ts';
import type { ReadContext, Records } from './base/read-context.ts';
import { decodeText } from './text/decode.ts';
import { readOfficeXml, readPageOrOldFile } from './read-as-text.ts';
import { openXliff } from './xliff/open-xliff.ts';
import { fillXliff, firstEditionSpeller, readXliff, xliffUnits } from './xliff/xliff.ts';
import { localName } from './xml/element.ts';
import { isOldOfficeFile, isZip } from './zip/zip.ts';
import {
  type DocumentContent,
  type FilledFile,
  type Speller,
  type Translations,
} from './documents/content.ts';
import { PlacedXml } from './documents/placed-xml.ts';

const MAX_FILE_MB = 256;
const HEAD_BYTES = 1024;
const ARCHIVE_EXTENSION = /^(?:mqxlz|sdl[pr]px|zip)$/;
const XML_EXTENSION = /^(?:xml|xlf|\w*xliff)$/;
/** With the zeros of UTF-16 taken out, and after a byte-order mark. */
const XML_START = /^[\xef\xbb\xbf\xfe\xff]*\s*<(?:\?xml|!DOCTYPE|xliff)/;

export interface DocumentReadOptions extends ScanOptions {
  encoding?: string;
}

/**
 * An export finds paragraphs and tags by the numbers that the reader gave them. Raise this when a reader numbers them
 * otherwise, and keep the old numbering for originals of earlier editions.
 */
export const READER_EDITION = 2;

/** A file as it was imported. */
export interface Original {
  name: string;
  bytes: Uint8Array;
  encoding?: string;
  /** The `READER_EDITION` that it was read with. */
  edition: number;
}

export async function readBytes(file: InputFile): Promise<Buffer> {
  await refuseLargerThan(file, MAX_FILE_MB);
  return readFile(file.path);
}

/** Tells the format by the content, since a file's name may say anything. */
export async function readDocument(
  name: string,
  bytes: Buffer,
  { encoding, ...options }: DocumentReadOptions = {},
): Promise<DocumentContent & { format: DocumentFormat }> {
  const head = bytes.toString('latin1', 0, HEAD_BYTES).replaceAll('\0', '');
  const refuse = (cause: Parameters<typeof inputError>[2]) => inputError(name, undefined, cause);
  if (bytes.length === 0) throw refuse(msg('the file is empty'));
  if (isImage(bytes) || isPictureArchive(name, bytes))
    return { format: 'image', ...(await readScan(name, bytes, options)) };
  const asText = await readPageOrOldFile(name, bytes, head, encoding);
  if (asText) return asText;
  if (isZip(bytes) && ARCHIVE_EXTENSION.test(extensionOf(name))) {
    const { files, notes = [] } = openXliff(name, bytes);
    const content = readXliff(...files);
    return { format: 'xliff', ...content, notes: [...(content.notes ?? []), ...notes] };
  }
  if (isZip(bytes) || isOldOfficeFile(bytes)) return { format: 'docx', ...readDocx(name, bytes) };
  if (head.includes('%PDF-') || extensionOf(name) === 'pdf')
    return { format: 'pdf', ...(await readPdfOrScan(name, bytes, options)) };
  if (/^docx?$/.test(extensionOf(name))) throw refuse(msg('this is not a Word document (.docx)'));
  if (!XML_START.test(head) && !XML_EXTENSION.test(extensionOf(name)))
    return { format: 'text', ...readText(decodeText(name, bytes, encoding)) };
  const xml = new PlacedXml(name, bytes, encoding);
  const root = localName(xml.root.name);
  if (root === 'xliff') return { format: 'xliff', ...readXliff(xml) };
  return readOfficeXml(name, xml.root);
}

/** The original with the English in place. */
export function fillOriginal(
  format: 'docx' | 'xliff',
  { name, bytes, encoding, edition }: Original,
  translations: Translations,
): FilledFile {
  const isFirstEdition = edition === 1;
  if (format === 'docx') return fillDocx(name, bytes, translations, isFirstEdition);
  const { files, pack } = openXliff(name, bytes, encoding);
  let first = 0;
  const filled = files.map((xml) => {
    const file = fillXliff(xml, translations, { isFirstEdition, first });
    first += file.paragraphs;
    return file;
  });
  return { bytes: pack(filled.map((file) => file.bytes)), mended: filled.flatMap(({ mended }) => mended) };
}

/** How to write an original's segments in another format, and what is then left out. */
export function spellerOf(
  format: 'docx' | 'xliff',
  { name, bytes, encoding, edition }: Original,
): { spell?: Speller; notes?: Message[] } {
  if (format === 'docx') return docxSpeller(name, bytes, edition === 1);
  return edition === 1 ? { spell: firstEditionSpeller(openXliff(name, bytes, encoding).files[0]) } : {};
}

export async function* readXliffUnits(file: InputFile, reading: ReadContext): Records<UnitRecord> {
  for (const xml of openXliff(file.name, await readBytes(file), reading.encoding).files)
    yield* xliffUnits(xml, reading);
}
