import iconv from 'iconv-lite';
import type { UnitRecord } from '../../../shared/corpus.ts';
import { msg } from '../../../shared/message.ts';
import type { InputFile } from '../base/files.ts';
import type { ReadContext, Records } from '../base/read-context.ts';
import { readDelimited } from '../tables/delimited.ts';
import { readLines } from '../text/lines.ts';
import { unitsOf } from '../tmx/read-tmx.ts';
import { element, property, tmxDate, variant } from './tmx-units.ts';

/** Its header, or a unit: a date, a user, a count, and then each text after its language. */
export const WORDFAST_START = /^"?%?\d{8}~\d{6}"?[\t,;]/;
const TAG = /(&t[^;\s&]{1,4};)/;
const LANGUAGE = /^[a-z]{2,3}(?:[-_]\w+)*$/i;

const unquoted = (cell: string) =>
  /^"(?:[^"]|"")*"$/.test(cell) && cell.slice(1, -1).includes('""')
    ? cell.slice(1, -1).replaceAll('""', '"')
    : cell;

const unescaped = (text: string) =>
  text.replace(/&'([\dA-F]{2});/gi, (_, code: string) => iconv.decode(Buffer.from(code, 'hex'), 'cp1252'));

const contentOf = (cell: string) =>
  cell.split(TAG).map((part, i) => (i % 2 ? element('ph', {}, [part]) : unescaped(part)));

/** Wordfast quotes nothing, but its files are often edited in a spreadsheet, which does. */
async function* rowsOf(file: InputFile, reading: ReadContext) {
  for await (const { text, line, fraction } of readLines(file, reading.encoding)) {
    if (line === 1 && (text.startsWith('"') || !text.includes('\t'))) {
      yield* readDelimited(file, reading);
      return;
    }
    if (text.trim()) yield { cells: text.split('\t').map(unquoted), line, fraction };
  }
}

/** Streams a memory of Wordfast Classic or Pro. */
export async function* readWordfast(file: InputFile, reading: ReadContext): Records<UnitRecord> {
  for await (const { cells, line, fraction } of rowsOf(file, reading)) {
    if (/^"?%/.test(cells[0])) continue;
    const [date, user, count, from = '', source, to = '', target = '', ...attributes] = cells.map((cell) =>
      cell.trim(),
    );
    if (/^x/i.test(date)) reading.skip(line, msg('it is marked as deleted'));
    else if (!LANGUAGE.test(from) || !LANGUAGE.test(to)) reading.skip(line, msg('it is not a Wordfast unit'));
    else {
      const unit = element('tu', { changeid: user, changedate: tmxDate(date), usagecount: count }, [
        ...attributes.flatMap((value, i) => (value ? property(`x-attribute-${i + 1}`, value) : [])),
        variant(from, contentOf(source)),
        variant(to, contentOf(target)),
      ]);
      for (const record of unitsOf({ ...unit, line }, reading)) yield { record, line, fraction };
    }
  }
}
