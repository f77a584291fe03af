import type { DocumentFormat } from '../../shared/document-files.ts';
import { inputError, msg } from '../../shared/message.ts';
import { extensionOf } from './base/files.ts';
import { asParagraphs, type DocumentContent } from './documents/content.ts';
import { STRUCK_MARKED } from './documents/runs.ts';
import { isSqlite } from './old-tools/sdltm.ts';
import { officeOf, TIPO } from './patents/offices.ts';
import { readPatentXml, unknownXml } from './patents/read-patent.ts';
import { pageInArchive, WEB_ARCHIVE_START } from './patents/web-archive.ts';
import { readWebPage } from './patents/web-page.ts';
import { collectText, textOnlyFormat } from './word-processors/index.ts';
import { decodeXml } from './xml/decode.ts';
import { localName, type XmlElement } from './xml/element.ts';

// Documents of which only the text is kept: nothing is written back into them.

type Read = DocumentContent & { format: DocumentFormat };

/** With the zeros of UTF-16 taken out, and after a byte-order mark. */
const HTML_START = /^[\xef\xbb\xbf\xfe\xff]*(?:\s|<\?[^>]*>|<!--[^>]*>)*<(?:!DOCTYPE\s+)?html\b/i;
const RECORDS_ROOT = /^(?:tmx|martif|tbx|mtf|JMdict|Workbook)$/;
const IS_FOR_IMPORT = msg('this is a memory or a glossary. Use Import… on the Memory or Lexicon screen.');

/** Undefined for a file that is neither a web page nor of an old word processor. `head` is its start, as Latin-1. */
export async function readPageOrOldFile(
  name: string,
  bytes: Buffer,
  head: string,
  encoding?: string,
): Promise<Read | undefined> {
  if (isSqlite(bytes)) throw inputError(name, undefined, IS_FOR_IMPORT);
  const format = textOnlyFormat(name, bytes);
  if (format) {
    const { paragraphs, notes, hasStruckText } = await collectText(name, bytes);
    const asText = msg('This file was read as text. To keep its layout, save it as .docx and open that.');
    return {
      format,
      paragraphs: asParagraphs(paragraphs),
      notes: [asText, ...notes, ...(hasStruckText ? [STRUCK_MARKED] : [])],
    };
  }
  if (WEB_ARCHIVE_START.test(head))
    return { format: 'html', ...readWebPage(pageInArchive(name, bytes, encoding)) };
  if (HTML_START.test(head) || (/^x?html?$/.test(extensionOf(name)) && !head.includes('%PDF-')))
    return { format: 'html', ...readWebPage(decodeXml(name, bytes, encoding)) };
}

export function readOfficeXml(name: string, root: XmlElement): Read {
  const office = officeOf(root.name);
  if (office) return { format: office === TIPO ? 'tipo' : 'patent-xml', ...readPatentXml(root, office) };
  const kind = localName(root.name);
  throw inputError(name, undefined, RECORDS_ROOT.test(kind) ? IS_FOR_IMPORT : unknownXml(kind));
}
