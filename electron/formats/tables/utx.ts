import type { InputFile } from '../base/files.ts';
import { readLines } from '../text/lines.ts';
import type { Row, TableReading } from './row.ts';

export const UTX_START = /^#\s*UTX/;
const HEADER = /^#\s*(?:src|tgt|term)\b.*\t/;
const LANGUAGES = /([a-z]{2,3}(?:-\w+)*)\/([a-z]{2,3}(?:-\w+)*)/i;

/** UTX 1.0 to 1.2: tabs without quoting. Its header is one of its comments, and may leave the languages to the first. */
export async function* readUtx(file: InputFile, { encoding }: TableReading): AsyncGenerator<Row> {
  let languages: Record<string, string | undefined> = {};
  for await (const { text, line, fraction } of readLines(file, encoding)) {
    const place = { line, sheet: 0, fraction };
    if (UTX_START.test(text)) {
      const [, src, tgt] = LANGUAGES.exec(text) ?? [];
      languages = { src, tgt };
    } else if (HEADER.test(text)) {
      const names = text.replace(/^#\s*/, '').split('\t');
      yield { cells: names.map((name) => languages[name] ?? name), ...place };
    } else if (text.trim() && !text.startsWith('#')) yield { cells: text.split('\t'), ...place };
  }
}
