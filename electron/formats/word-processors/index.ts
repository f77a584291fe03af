import { inputError, msg } from '../../../shared/message.ts';
import { extensionOf } from '../base/files.ts';
import { isOldOfficeFile, isZip, unzip } from '../zip/zip.ts';
import type { CollectedText } from './collected-text.ts';

const holdsStream = (bytes: Buffer, stream: string) => bytes.includes(`${stream}\0`, 0, 'utf16le');

/** Which of the formats that are read only for their text a file has. `bytes` may be just its start. */
export function textOnlyFormat(name: string, bytes: Buffer): 'doc' | 'rtf' | 'odt' | undefined {
  const head = bytes.toString('latin1', 0, 256);
  if (/^\s*\{\\rtf/.test(head)) return 'rtf';
  if (isZip(bytes))
    return head.includes('vnd.oasis.opendocument') || /^od[ts]$/.test(extensionOf(name)) ? 'odt' : undefined;
  if (!isOldOfficeFile(bytes) || holdsStream(bytes, 'EncryptedPackage')) return;
  return /^do[ct]$/.test(extensionOf(name)) || holdsStream(bytes, 'WordDocument') ? 'doc' : undefined;
}

/** The text and the tables of a word processor's file. Each reader is loaded when it is first needed. */
export async function collectText(name: string, bytes: Buffer): Promise<CollectedText> {
  const format = textOnlyFormat(name, bytes);
  if (format === 'rtf') return (await import('./rtf.ts')).collectRtf(name, bytes);
  if (format === 'doc') return (await import('./doc.ts')).collectDoc(name, bytes);
  const parts = unzip(name, bytes, (path) => path.endsWith('.xml'));
  if (format === 'odt') return (await import('./open-document.ts')).collectOpenDocument(name, parts);
  const body = Object.keys(parts).find((path) => /^word\/document\d*\.xml$/.test(path));
  if (!body) throw inputError(name, undefined, msg('this is not a Word document (.docx)'));
  return (await import('./docx-tables.ts')).collectDocx(name, parts[body], parts['word/styles.xml']);
}
