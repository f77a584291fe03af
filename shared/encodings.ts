import * as z from 'zod';
import { type Message, msg } from './message.ts';

/** The encodings that are detected and offered, by the names that `--encoding` takes. */
export const ENCODINGS = {
  'utf-8': msg('UTF-8'),
  'utf-16le': msg('UTF-16, little-endian'),
  'utf-16be': msg('UTF-16, big-endian'),
  big5: msg('Big5 (Traditional Chinese)'),
  gb18030: msg('GBK or GB18030 (Simplified Chinese)'),
  shift_jis: msg('Shift-JIS (Japanese)'),
  'euc-jp': msg('EUC-JP (Japanese)'),
  'windows-1252': msg('Windows-1252 (Western)'),
} satisfies Record<string, Message>;
export type Encoding = keyof typeof ENCODINGS;

export const encodingSchema = z.string().max(40);

/** How a file would read in one encoding. */
export interface EncodingChoice {
  encoding: Encoding;
  sample: string;
}
