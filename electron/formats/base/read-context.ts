import type { ReadOptions } from '../../../shared/imports.ts';
import type { TermLang } from '../../../shared/lexicon.ts';
import { type Message, msg } from '../../../shared/message.ts';
import { languageOfTag } from './language-tags.ts';

/** How to read a file, and where its reader tells what it passes over. */
export interface ReadContext extends ReadOptions {
  skip: (line: number, reason: Message) => void;
  /** Tells what was left out of the file at large. The same note may be given many times. */
  note?: (note: Message) => void;
  /** Readers add each language that the file names, as it names it. */
  languages: Set<string>;
}

export interface Located<T> {
  record: T;
  line: number;
  /** How much of the file has been read, from 0 to 1. */
  fraction: number;
}

export type Records<T> = AsyncIterable<Located<T>>;

export const NO_SOURCE = msg('it has no Chinese or Japanese');
export const NO_ENGLISH = msg('it has no English');

const MAX_LANGUAGES = 50;

/** Notes the language code, and gives its language if that is one to import. */
export function wantedLanguage(reading: ReadContext, code: string): TermLang | undefined {
  if (code && reading.languages.size < MAX_LANGUAGES) reading.languages.add(code);
  const lang = languageOfTag(code);
  return lang === 'en' || !reading.lang || lang === reading.lang ? lang : undefined;
}

class EnoughSkipped extends Error {}

/** The start of a file. It also ends after `count` skips, so that a large file with nothing in it is not read through. */
export async function firstRecords<T>(
  read: (reading: ReadContext) => Records<T>,
  reading: ReadContext,
  count: number,
): Promise<T[]> {
  const records: T[] = [];
  let skips = 0;
  const skip: ReadContext['skip'] = (line, reason) => {
    reading.skip(line, reason);
    if (++skips === count) throw new EnoughSkipped();
  };
  try {
    for await (const { record } of read({ ...reading, skip })) if (records.push(record) === count) break;
  } catch (error) {
    if (!(error instanceof EnoughSkipped)) throw error;
  }
  return records;
}
