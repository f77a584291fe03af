import iconv from 'iconv-lite';
import type { FileFormat } from '../../shared/imports.ts';
import { inputError, msg } from '../../shared/message.ts';
import { hasCjk } from '../engine/text/scripts.ts';
import { CEDICT_LINE } from './dictionaries/cedict.ts';
import { EDICT_LINE } from './dictionaries/edict.ts';
import { extensionOf, type InputFile, readStart } from './base/files.ts';
import { detectEncoding } from './text/detect-encoding.ts';
import { TIPO_ROOT } from './tipo/read-tipo.ts';
import { isOldOfficeFile, isZip } from './zip/zip.ts';

const HEAD_BYTES = 128 * 1024;
const SAMPLE_LINES = 100;

const ROOTS: [RegExp, FileFormat][] = [
  [/^tmx$/i, 'tmx'],
  [/^(?:martif|tbx)$/i, 'tbx'],
  [/^xliff$/, 'xliff'],
  [TIPO_ROOT, 'tipo'],
  [/^JMdict$/, 'jmdict'],
  [/^Workbook$/, 'spreadsheet-ml'],
  [/^(?:html|head|meta|title|style|body|table|div|p|h\d)$/i, 'html'],
];
const LINES: [RegExp, FileFormat][] = [
  [/^\s*\{\s*"/, 'jsonl'],
  [/^[A-L][a-z]\d\d[A-Z]\d\d[=#@]\s/, 'thesaurus'],
  [CEDICT_LINE, 'cedict'],
  [EDICT_LINE, 'edict'],
];
const ARCHIVES: [RegExp, FileFormat][] = [
  [/^(?:doc|odt)/, 'document'],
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

function formatOfText(name: string, text: string): FileFormat {
  const byExtension = EXTENSIONS.get(extensionOf(name));
  const markup = text.replace(/<\?[^>]*>|<!--[^]*?(?:-->|$)/g, '');
  const root = /^\s*<(?:!DOCTYPE\s+)?(?:\w+:)?([\w.-]+)/i.exec(markup)?.[1];
  if (root) return ROOTS.find(([pattern]) => pattern.test(root))?.[1] ?? byExtension ?? 'document';
  const lines = text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith('#'))
    .slice(0, SAMPLE_LINES);
  const mostly = (test: (line: string) => boolean) => lines.filter(test).length > lines.length / 2;
  const byLines = LINES.find(([pattern]) => mostly((line) => pattern.test(line)))?.[1];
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
  if (isZip(head) || isOldOfficeFile(head))
    return ARCHIVES.find(([pattern]) => pattern.test(extension))?.[1] ?? 'xlsx';
  if (head.includes('%PDF-')) return 'document';
  // The marks that tell formats apart are ASCII, so any reading of an unclear encoding will do.
  const { encoding, choices } = detectEncoding(head);
  return formatOfText(file.name, iconv.decode(head, encoding ?? choices[0]?.encoding ?? 'utf-8'));
}
