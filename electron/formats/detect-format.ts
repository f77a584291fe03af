import iconv from 'iconv-lite';
import type { FileFormat } from '../../shared/imports.ts';
import { inputError, msg } from '../../shared/message.ts';
import { hasCjk } from '../engine/text/scripts.ts';
import { CEDICT_LINE } from './dictionaries/cedict.ts';
import { EDICT_LINE } from './dictionaries/edict.ts';
import { extensionOf, type InputFile, readStart } from './base/files.ts';
import { detectEncoding } from './text/detect-encoding.ts';
import { isSqlite } from './old-tools/sdltm.ts';
import { WORDFAST_START } from './old-tools/wordfast.ts';
import { officeOf, TIPO } from './patents/offices.ts';
import { HTML_ROOT } from './patents/web-page.ts';
import { isSpacedList } from './tables/spaced.ts';
import { UTX_START } from './tables/utx.ts';
import { textOnlyFormat } from './word-processors/index.ts';
import { isOldOfficeFile, isZip } from './zip/zip.ts';

const HEAD_BYTES = 128 * 1024;
const SAMPLE_LINES = 100;

const ROOTS: [RegExp, FileFormat][] = [
  [/^tmx$/i, 'tmx'],
  [/^(?:martif|tbx)$/i, 'tbx'],
  [/^xliff$/, 'xliff'],
  [TIPO.root, 'tipo'],
  [/^mtf$/, 'multiterm'],
  [/^JMdict$/, 'jmdict'],
  [/^Workbook$/, 'spreadsheet-ml'],
];
const LINES: [RegExp, FileFormat][] = [
  [/^\s*\{\s*"/, 'jsonl'],
  [/^[A-L][a-z]\d\d[A-Z]\d\d[=#@]\s/, 'thesaurus'],
  [WORDFAST_START, 'wordfast'],
  [CEDICT_LINE, 'cedict'],
  [EDICT_LINE, 'edict'],
];
const ARCHIVES: [RegExp, FileFormat][] = [
  [/^do[ct]/, 'word'],
  [/^(?:mqxlz|sdl[pr]px)$/, 'xliff'],
];
const EXTENSIONS = new Map<string, FileFormat>([
  ['jsonl', 'jsonl'],
  ['ndjson', 'jsonl'],
  ['json', 'jsonl'],
  ['tmx', 'tmx'],
  ['tbx', 'tbx'],
  ['csv', 'delimited'],
  ['tsv', 'delimited'],
  ['tab', 'delimited'],
  ['utf8', 'delimited'],
]);

/** Prose has tabs and commas too, but they do not part a cell of CJK from a cell of English. */
function hasBothLanguages(line: string): boolean {
  const cells = line.split(line.includes('\t') ? '\t' : /[,;|](?! )/);
  return cells.some(hasCjk) && cells.some((cell) => !hasCjk(cell) && /[a-z]{2}/i.test(cell));
}

/** A page is a glossary or a memory if most of its text is in rows with both languages. Any other is one to translate. */
function formatOfPage(name: string, html: string): FileFormat {
  const words = (markup: string) =>
    markup
      .replace(/<[^<>]*>|&\w+;|\s+/g, ' ')
      .replace(/ +/g, ' ')
      .trim();
  const shown = html.replace(/<(style|script)\b[^]*?(?:<\/\1>|$)/gi, '');
  const rows = shown
    .split(/<tr\b[^<>]*>/i)
    .slice(1)
    .map((row) =>
      row
        .split(/<\/table/i)[0]
        .split(/<t[dh]\b[^<>]*>/i)
        .map(words)
        .join('\t'),
    );
  const isTable = rows.filter(hasBothLanguages).join('').length > words(shown).length / 2;
  return isTable || !/^x?html?$/.test(extensionOf(name)) ? 'html' : 'web-page';
}

function formatOfText(name: string, text: string): FileFormat {
  const byExtension = EXTENSIONS.get(extensionOf(name));
  const markup = text.replace(/<\?[^>]*>|<!--[^]*?(?:-->|$)/g, '');
  const root = /^\s*<(?:!DOCTYPE\s+)?(?:\w+:)?([\w.-]+)/i.exec(markup)?.[1];
  if (root && HTML_ROOT.test(root)) return formatOfPage(name, markup);
  if (root)
    return (
      ROOTS.find(([pattern]) => pattern.test(root))?.[1] ??
      (officeOf(root) ? 'patent-xml' : (byExtension ?? 'document'))
    );
  if (UTX_START.test(text)) return 'utx';
  const lines = text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith('#'))
    .slice(0, SAMPLE_LINES);
  const mostly = (test: (line: string) => boolean) => lines.filter(test).length > lines.length / 2;
  const byLines = LINES.find(([pattern]) => mostly((line) => pattern.test(line)))?.[1];
  const isDelimited = mostly(hasBothLanguages) || (byExtension && mostly((line) => /[\t,;|]/.test(line)));
  if (!byLines && !isDelimited && isSpacedList(lines)) return 'spaced';
  return byLines ?? byExtension ?? (mostly(hasBothLanguages) ? 'delimited' : 'document');
}

/** By its content first: an ".xls" from a web site is often HTML, and a glossary is often ".txt". */
export async function detectFormat(file: InputFile): Promise<FileFormat> {
  const head = await readStart(file, HEAD_BYTES);
  const refuse = (cause: Parameters<typeof inputError>[2]) => inputError(file.name, undefined, cause);
  const extension = extensionOf(file.name);
  if (head.length === 0) throw refuse(msg('the file is empty'));
  if (extension === 'zip' || (head[0] === 0x1f && head[1] === 0x8b))
    throw refuse(msg('this is an archive. Unpack it, and import the files in it.'));
  if (extension === 'sdltb' || head.includes('Standard Jet DB'))
    throw refuse(msg('this is MultiTerm’s own database. Export it from MultiTerm as XML, and import that.'));
  if (isSqlite(head)) return 'sdltm';
  if (textOnlyFormat(file.name, head) || (isZip(head) && head.includes('word/document'))) return 'word';
  if (isZip(head) || isOldOfficeFile(head))
    return ARCHIVES.find(([pattern]) => pattern.test(extension))?.[1] ?? 'xlsx';
  if (head.includes('%PDF-')) return 'document';
  // The marks that tell formats apart are ASCII, so any reading of an unclear encoding will do.
  const { encoding, choices } = detectEncoding(head);
  return formatOfText(file.name, iconv.decode(head, encoding ?? choices[0]?.encoding ?? 'utf-8'));
}
