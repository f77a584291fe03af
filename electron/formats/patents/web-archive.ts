import { inputError, msg } from '../../../shared/message.ts';
import { decodeXml } from '../xml/decode.ts';

export const WEB_ARCHIVE_START = /^(?:From: <Saved by|MIME-Version:)[^]*multipart\/related/i;
const PAGE_PART = /^Content-Type:\s*"?text\/html/im;

/** The page itself out of one that was saved as a single file (MHTML). */
export function pageInArchive(name: string, bytes: Buffer, encoding?: string): string {
  const text = bytes.toString('latin1').replaceAll('\r\n', '\n');
  const boundary = /boundary="?([^"\n;]+)/i.exec(text)?.[1];
  // What follows the last boundary is no whole part.
  const parts = text.split(`\n--${boundary}`).slice(1, -1);
  const page = parts.map((part) => part.split(/\n\n([^]*)/)).find(([headers]) => PAGE_PART.test(headers));
  if (!page) throw inputError(name, undefined, msg('the file is damaged or cut short'));
  const [headers, body = ''] = page;
  const unquoted = /quoted-printable/i.test(headers)
    ? body.replace(/=\n|=([\dA-F]{2})/gi, (_, code?: string) =>
        code ? String.fromCharCode(parseInt(code, 16)) : '',
      )
    : body;
  const content = Buffer.from(unquoted, /Encoding:\s*base64/i.test(headers) ? 'base64' : 'latin1');
  return decodeXml(name, content, encoding);
}
