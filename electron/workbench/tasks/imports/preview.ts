import type { EncodingChoice } from '../../../../shared/encodings.ts';
import type { ImportKind, ImportPreview, ReadOptions, TableFormat } from '../../../../shared/imports.ts';
import { UserError } from '../../../../shared/message.ts';
import { detectLanguage, languages } from '../../../engine/languages/index.ts';
import { detectFormat } from '../../../formats/detect-format.ts';
import { type InputFile, readStart } from '../../../formats/base/files.ts';
import { unitAsEntry } from '../../../formats/glossaries/flat-rows.ts';
import { isSqlite } from '../../../formats/old-tools/sdltm.ts';
import { rowsInSheets } from '../../../formats/glossaries/table-pairs.ts';
import { firstRecords } from '../../../formats/base/read-context.ts';
import { readEntries, readUnits, usualKind } from '../../../formats/records.ts';
import { isTableFormat } from '../../../formats/tables/tables.ts';
import { encodingSample } from '../../../formats/text/decode.ts';
import { detectEncoding } from '../../../formats/text/detect-encoding.ts';
import { declaredEncoding } from '../../../formats/xml/decode.ts';
import { isOldOfficeFile, isZip } from '../../../formats/zip/zip.ts';
import { readContextFor } from './import-run.ts';

const SHOWN_ROWS = 5;
const SHOWN_RECORDS = 200;
const SHOWN_LENGTH = 200;

/** The readings for a user to choose from: none where the file is not text, or its encoding is clear. */
export async function encodingChoices(file: InputFile): Promise<EncodingChoice[]> {
  const head = await readStart(file, 1024);
  if (
    isZip(head) ||
    isOldOfficeFile(head) ||
    isSqlite(head) ||
    head.includes('{\\rtf') ||
    head.includes('%PDF-') ||
    (await declaredEncoding(file))
  )
    return [];
  return detectEncoding(await encodingSample(file)).choices;
}

const shortened = (text: string) =>
  text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH).replace(/\p{Cs}$/u, '')}…` : text;

async function previewTable(file: InputFile, format: TableFormat, options: ReadOptions) {
  for await (const { sheet } of rowsInSheets(file, format, readContextFor(options))) {
    const { header, columns, sample, hasLists } = sheet;
    const rows = sample.filter(({ line }) => line > (header?.line ?? 0)).slice(0, SHOWN_ROWS);
    return {
      columns,
      header: header?.cells,
      rows: rows.map(({ cells }) => cells.map(shortened)),
      hasLists,
    };
  }
}

/** Reads the start of a file as an import would, and stores nothing. */
export async function previewImport(
  file: InputFile,
  { kind, ...asked }: ReadOptions & { kind?: ImportKind },
): Promise<ImportPreview> {
  const format = await detectFormat(file);
  const preview: ImportPreview = {
    format,
    kind: kind ?? 'lexicon',
    encodings: [],
    records: [],
    skipped: [],
    languages: [],
    notes: [],
  };
  if (format === 'document' || format === 'thesaurus') return preview;
  preview.encodings = await encodingChoices(file);
  const options = { ...asked, encoding: asked.encoding ?? preview.encodings.at(0)?.encoding };
  const reading = readContextFor(options);
  try {
    if (isTableFormat(format)) preview.table = await previewTable(file, format, options);
    preview.kind = kind ?? (await usualKind(file, format, readContextFor(options)));
    const records =
      preview.kind === 'lexicon'
        ? await firstRecords((sampling) => readEntries(file, format, sampling), reading, SHOWN_RECORDS)
        : (await firstRecords((sampling) => readUnits(file, format, sampling), reading, SHOWN_RECORDS)).map(
            unitAsEntry,
          );
    const sources = records.flatMap(({ terms }) => terms[0].text).join('');
    preview.displayLang = languages[detectLanguage(sources)].displayLang(sources);
    preview.records = records.map((entry) => ({
      ...entry,
      terms: entry.terms.map((term) => ({ ...term, text: shortened(term.text) })),
    }));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    preview.failure = error.reason;
  }
  return { ...preview, skipped: reading.skipped, notes: reading.notes, languages: [...reading.languages] };
}
