import { isAscii } from 'node:buffer';
import iconv from 'iconv-lite';
import type { Encoding, EncodingChoice } from '../../../shared/encodings.ts';

const MARKS: [string, number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
  ['gb18030', [0x84, 0x31, 0x95, 0x33]],
];
const BYTE_ENCODINGS: Encoding[] = ['utf-8', 'gb18030', 'big5', 'shift_jis', 'euc-jp', 'windows-1252'];
const JUDGED_CHARACTERS = 1500;
/** The lead, in characters that make sense, that settles a choice: two words, more or less. */
const SAFE_LEAD = 4;

/** Text that fits no encoding, and UTF-8 but for so many bytes, is damaged UTF-8. */
const MOST_STRAY_BYTES = 2;

const LONGEST_CHANCE_UTF8 = 8;
const UNLIKELY_UTF8 =
  /[\u0309-\u0390\x80-\x9f\u0180-\u02ff\u03ca-\u1fff\u2c00-\u2e7f\ua000-\uf8ff]|[\xa0-\u03c9]{2}/u;

const CJK_RUN = /[\p{sc=Han}ぁ-ゖァ-ヺー]+/gu;
const CJK_PUNCTUATION = /[、。，；：（）「」【】０-９]/g;
const WESTERN = /(?<![^\0-\x7f])(?:(?<=[a-z])[à-ÿ]|[à-ÿÉ](?=[a-z]{2})|[‘’“”–—°µ±×\xa0])(?![^\0-\x7f])/g;
const NONSENSE = /[\uFFFD\p{Co}\p{Cn}]|(?!\s)\p{Cc}/gu;

let segmenter: Intl.Segmenter | undefined;
const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

/** Wrongly decoded text has valid characters too, but they seldom form words. */
function sense(text: string): number {
  segmenter ??= new Intl.Segmenter('zh', { granularity: 'word' });
  let inWords = 0;
  for (const run of text.match(CJK_RUN) ?? []) {
    for (const { segment } of segmenter.segment(run)) if ([...segment].length > 1) inWords += segment.length;
  }
  return inWords + count(text, CJK_PUNCTUATION) + count(text, WESTERN) - 3 * count(text, NONSENSE);
}

export const markedEncoding = (bytes: Uint8Array) =>
  MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte))?.[0];

/** Spaces, digits and Latin letters put a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): Encoding | undefined {
  const zeros = [0, 0];
  bytes.subarray(0, 4096).forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  if (Math.max(...zeros) < Math.max(8, 4 * Math.min(...zeros), Math.min(bytes.length, 4096) / 20)) return;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** A character cut off by the end of the sample is left out. */
const decodeStart = (bytes: Uint8Array, encoding: string) =>
  iconv.getDecoder(encoding).write(Buffer.from(bytes));

/** A few characters of legacy text can pass for UTF-8 by chance, but then as letters of unlikely scripts. */
export function isPlainlyUtf8(bytes: Uint8Array): boolean {
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: true });
    return count(text, /[^\0-\x7f]/g) > LONGEST_CHANCE_UTF8 || !UNLIKELY_UTF8.test(text.normalize());
  } catch {
    return false;
  }
}

function reading(bytes: Uint8Array, encoding: Encoding) {
  const text = decodeStart(bytes, encoding);
  const judged = text.replace(/([ -~]{3})[\s!-~]{4,}([ -~]{3})/g, '$1 $2').slice(0, JUDGED_CHARACTERS);
  const start = Math.max(0, text.search(/[^\0-\x7f]/) - 40);
  const sample = text.slice(start, start + 240).toWellFormed();
  return { encoding, sample, judged, score: sense(judged), valid: !text.includes('\uFFFD') };
}

export interface EncodingGuess {
  /** Missing where the bytes do not settle it. */
  encoding?: string;
  /** The readings that are left to choose from, likeliest first. */
  choices: EncodingChoice[];
}

/** `bytes` is the start of a file, or a stretch that starts on a character. */
export function detectEncoding(bytes: Uint8Array): EncodingGuess {
  const marked = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  if (marked) return { encoding: marked, choices: [] };
  const hasZero = bytes.includes(0);
  if (!hasZero && (isAscii(bytes) || isPlainlyUtf8(bytes))) return { encoding: 'utf-8', choices: [] };

  const readings = [...BYTE_ENCODINGS, 'utf-16le' as const, 'utf-16be' as const]
    .map((encoding) => reading(bytes, encoding))
    .sort((a, b) => b.score - a.score);
  const [best] = readings;
  // Nearly any bytes are valid UTF-16, so it is a rival only where it makes some sense.
  const possible = readings.filter(
    ({ valid, encoding, score }) => valid && (hasZero || score > 0 || BYTE_ENCODINGS.includes(encoding)),
  );
  const rival = possible.find(({ judged }) => judged !== best.judged);
  // A damaged file keeps its own encoding, so that reading it names the damaged line.
  const settled = best.score - Math.max(0, rival?.score ?? 0) >= SAFE_LEAD || (best.valid && !rival);
  if (settled) return { encoding: best.encoding, choices: [] };
  if (possible.length === 0 && !hasZero && count(decodeStart(bytes, 'utf-8'), /\uFFFD/g) <= MOST_STRAY_BYTES)
    return { encoding: 'utf-8', choices: [] };
  return { choices: possible.map(({ encoding, sample }) => ({ encoding, sample })) };
}
