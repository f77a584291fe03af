import { isAscii } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import iconv from 'iconv-lite';
import { ENCODINGS } from '../../../shared/encodings.ts';
import { inputError, msg, UserError } from '../../../shared/message.ts';
import { type InputFile, readStart, refuseLargerThan } from '../base/files.ts';
import { detectEncoding, isPlainlyUtf8, markedEncoding } from './detect-encoding.ts';

const SAMPLE_BYTES = 64 * 1024;
const MAX_WHOLE_TEXT_MB = 256;
const LINE_END = /\r\n?|\n/g;

export const countLineEnds = (text: string) => text.match(LINE_END)?.length ?? 0;

/** The standard name of an encoding, widened to what files with that label really hold. */
function standardName(label: string): string {
  const name = label
    .trim()
    .toLowerCase()
    .replace(/^utf_?(?=\d)/, 'utf-');
  if (/^(?:gbk|gb_?2312|cp936|euc-?cn)$/.test(name)) return 'gb18030';
  if (/^utf-16-?(?:le)?$/.test(name)) return 'utf-16le';
  if (iconv.encodingExists(name)) return name;
  const known = Object.keys(ENCODINGS).join(', ');
  throw new UserError(msg('The encoding "{label}" is unknown. Use one of {known}.', { label, known }));
}

/** A mark outranks `asked`: one `--encoding` may be given for several files. */
function chooseEncoding(name: string, sample: Uint8Array, asked?: string): string {
  const wanted = asked === undefined ? undefined : standardName(asked);
  const marked = markedEncoding(sample);
  if (marked) return marked;
  if (wanted) return wanted;
  const { encoding, choices } = detectEncoding(sample);
  if (encoding) return encoding;
  if (choices.length === 0 || sample.includes(0))
    throw inputError(name, undefined, msg('this is not a text file, or its encoding is unknown'));
  const readings = choices
    .map((choice) => `${choice.encoding} (${/[^\0-\x7f].{0,11}/u.exec(choice.sample)?.[0] ?? ''})`)
    .join(', ');
  throw inputError(
    name,
    undefined,
    msg('the encoding is not clear. Choose one with --encoding, or save the file as UTF-8: {readings}', {
      readings,
    }),
  );
}

/** Decodes piece by piece, and stops at the first bytes that are not of the encoding. Call without bytes at the end. */
function strictDecoder(name: string, encoding: string, firstLine = 1): (bytes?: Uint8Array) => string {
  let line = firstLine;
  const invalidAfter = (text: string) =>
    inputError(
      name,
      line + countLineEnds(text),
      msg('the text is not valid {encoding}: the file is damaged, cut short or in another encoding', {
        encoding: encoding.toUpperCase(),
      }),
    );
  // Unicode text may hold U+FFFD itself, so there it cannot be the sign of a bad byte.
  const unicode = /^utf-(?:8|16[lb]e)$/.test(encoding) && new TextDecoder(encoding, { fatal: true });
  const legacy = iconv.getDecoder(encoding);
  const decode = (bytes?: Uint8Array) => {
    if (!unicode) {
      const text = (bytes ? legacy.write(Buffer.from(bytes)) : legacy.end()) ?? '';
      if (text.includes('\uFFFD')) throw invalidAfter(text.slice(0, text.indexOf('\uFFFD')));
      return text;
    }
    try {
      return unicode.decode(bytes, { stream: bytes !== undefined });
    } catch {
      const lenient = new TextDecoder(encoding).decode(bytes).replace(/^\uFFFD+/, '');
      throw invalidAfter(lenient.slice(0, Math.max(0, lenient.indexOf('\uFFFD'))));
    }
  };
  return (bytes) => {
    const text = decode(bytes);
    line += countLineEnds(text);
    return text;
  };
}

const isPlainAscii = (bytes: Uint8Array) => isAscii(bytes) && !bytes.includes(0);

/** Where the bytes that tell encodings apart begin. */
function tellingStart(bytes: Uint8Array): number {
  const first = bytes.findIndex((byte) => byte === 0 || byte > 0x7f);
  return Math.max(0, first - 64) & ~1;
}

/** The first stretch of a file that is not plain ASCII. */
export async function encodingSample(file: InputFile): Promise<Uint8Array> {
  let offset = 0;
  for await (const bytes of createReadStream(file.path) as AsyncIterable<Buffer>) {
    if (!isPlainAscii(bytes)) return readStart(file, SAMPLE_BYTES, offset + tellingStart(bytes));
    offset += bytes.length;
  }
  return new Uint8Array();
}

/** What a file says of its own encoding, unless it was plainly saved again as Unicode since. */
export function trustedDeclaration(declared: string | undefined, sample: Uint8Array): string | undefined {
  if (!declared || /^(?:utf|ucs|unicode|us-ascii)/i.test(declared) || !iconv.encodingExists(declared)) return;
  return sample.includes(0) || isPlainlyUtf8(sample) ? undefined : declared;
}

export const sampleOf = (bytes: Uint8Array) => bytes.subarray(tellingStart(bytes)).subarray(0, SAMPLE_BYTES);

/** Detects the encoding unless it is given. Text that is damaged or ambiguous is refused, never garbled. */
export function decodeText(name: string, bytes: Uint8Array, encoding?: string): string {
  const decode = strictDecoder(name, chooseEncoding(name, sampleOf(bytes), encoding));
  return decode(bytes) + decode();
}

export async function readText(file: InputFile, encoding?: string): Promise<string> {
  await refuseLargerThan(file, MAX_WHOLE_TEXT_MB);
  return decodeText(file.name, await readFile(file.path), encoding);
}

export interface TextPiece {
  text: string;
  /** How much of the file has been read, from 0 to 1. */
  fraction: number;
}

/** A file's text in pieces, for files of any size. */
export async function* streamText(file: InputFile, encoding?: string): AsyncGenerator<TextPiece> {
  const { size } = await stat(file.path);
  const decode = strictDecoder(file.name, chooseEncoding(file.name, await encodingSample(file), encoding));
  let read = 0;
  for await (const bytes of createReadStream(file.path) as AsyncIterable<Buffer>) {
    read += bytes.length;
    yield { text: decode(bytes), fraction: read / size };
  }
  yield { text: decode(), fraction: 1 };
}

/** For input that cannot be read twice: ASCII passes at once, and the first other line settles the encoding. */
export async function* decodeAsItComes(
  name: string,
  input: AsyncIterable<Buffer>,
  encoding?: string,
): AsyncGenerator<TextPiece> {
  let decode: ReturnType<typeof strictDecoder> | undefined;
  let held: Buffer = Buffer.alloc(0);
  let line = 1;
  const start = () => strictDecoder(name, chooseEncoding(name, sampleOf(held), encoding), line);
  for await (const bytes of input) {
    held = Buffer.concat([held, bytes]);
    if (!decode && !held.includes('\n') && !held.includes('\r') && held.length < SAMPLE_BYTES) continue;
    if (encoding || !isPlainAscii(held)) decode ??= start();
    const text = decode ? decode(held) : held.toString('latin1');
    line += countLineEnds(text);
    held = Buffer.alloc(0);
    yield { text, fraction: 0 };
  }
  decode ??= start();
  yield { text: decode(held) + decode(), fraction: 1 };
}
