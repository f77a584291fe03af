import type { PatentRecord, UnitRecord } from '../../shared/corpus.ts';
import type { ColumnRole, FiledEntry, FileFormat, ImportKind } from '../../shared/imports.ts';
import { inputError, msg } from '../../shared/message.ts';
import { detectLanguage } from '../engine/languages/index.ts';
import { readCedict } from './dictionaries/cedict.ts';
import { readEdict } from './dictionaries/edict.ts';
import { readJmdict } from './dictionaries/jmdict.ts';
import { readXliffUnits } from './read-document.ts';
import type { InputFile } from './base/files.ts';
import { pairsAsEntries, pairsAsUnits } from './glossaries/flat-pairs.ts';
import { entriesAsUnits, unitAsEntry } from './glossaries/flat-rows.ts';
import { readTablePairs } from './glossaries/table-pairs.ts';
import { readJsonPairs } from './jsonl/pairs.ts';
import { readPatents } from './jsonl/patents.ts';
import { firstRecords, NO_ENGLISH, NO_SOURCE, type ReadContext, type Records } from './base/read-context.ts';
import { isTableFormat } from './tables/tables.ts';
import { readTbx } from './tbx/read-tbx.ts';
import { readMultiTerm } from './old-tools/multiterm.ts';
import { readSdltm } from './old-tools/sdltm.ts';
import { readWordfast } from './old-tools/wordfast.ts';
import { readOfficePatents } from './patents/read-patent.ts';
import { readTmx } from './tmx/read-tmx.ts';

// Any format as units or as entries: a memory can be read as a glossary, and a glossary as a memory.

const ENTRY_READERS: Partial<Record<FileFormat, typeof readTbx>> = {
  tbx: readTbx,
  cedict: readCedict,
  edict: readEdict,
  jmdict: readJmdict,
  multiterm: readMultiTerm,
};

/** A patent office's files hold whole abstracts, which are of no use as units until they are aligned. */
export const isOfficeXml = (format: FileFormat) => format === 'tipo' || format === 'patent-xml';

const readOfficeUnits: typeof readTmx = (file, reading) =>
  converted(readOfficePatents(file, reading), ({ source, target }) => [
    { lang: detectLanguage(source), source, target },
  ]);

const NOT_IN_ENTRIES: ColumnRole[] = ['author', 'updatedAt'];
const NOT_IN_UNITS: ColumnRole[] = ['definition', 'partOfSpeech', 'dictionary', 'raw'];

const UNIT_READERS: Partial<Record<FileFormat, typeof readTmx>> = {
  tmx: readTmx,
  xliff: readXliffUnits,
  tipo: readOfficeUnits,
  'patent-xml': readOfficeUnits,
  sdltm: readSdltm,
  wordfast: readWordfast,
};

function readPairs(file: InputFile, format: FileFormat, reading: ReadContext, unused: ColumnRole[]) {
  if (format === 'jsonl') return readJsonPairs(file, reading);
  if (isTableFormat(format)) return readTablePairs(file, format, reading, unused);
  throw inputError(
    file.name,
    undefined,
    format === 'thesaurus'
      ? msg('this is a thesaurus, with no English. Use "import thesaurus".')
      : msg('this is not a memory, a glossary or a dictionary in a format that Duiyi reads'),
  );
}

async function* converted<From, To>(
  records: Records<From>,
  convert: (record: From, line: number) => Iterable<To>,
): Records<To> {
  for await (const { record, line, fraction } of records)
    for (const result of convert(record, line)) yield { record: result, line, fraction };
}

async function* withBothSides(entries: Records<FiledEntry>, reading: ReadContext): Records<FiledEntry> {
  for await (const entry of entries) {
    const english = entry.record.terms.filter(({ lang }) => lang === 'en').length;
    if (english === entry.record.terms.length) reading.skip(entry.line, NO_SOURCE);
    else if (english === 0) reading.skip(entry.line, NO_ENGLISH);
    else yield entry;
  }
}

export function readEntries(file: InputFile, format: FileFormat, reading: ReadContext): Records<FiledEntry> {
  if (UNIT_READERS[format]) return converted(readUnits(file, format, reading), (unit) => [unitAsEntry(unit)]);
  const entries =
    ENTRY_READERS[format]?.(file, reading) ??
    pairsAsEntries(readPairs(file, format, reading, NOT_IN_ENTRIES), reading);
  return withBothSides(entries, reading);
}

export function readUnits(file: InputFile, format: FileFormat, reading: ReadContext): Records<UnitRecord> {
  if (ENTRY_READERS[format])
    return converted(readEntries(file, format, reading), (entry) => entriesAsUnits([entry]));
  return (
    UNIT_READERS[format]?.(file, reading) ??
    pairsAsUnits(readPairs(file, format, reading, NOT_IN_UNITS), reading)
  );
}

/** Texts of several sentences, which are still to be aligned. */
export function readWholeTexts(
  file: InputFile,
  format: FileFormat,
  reading: ReadContext,
): Records<PatentRecord> {
  if (format === 'jsonl') return readPatents(file, reading.encoding);
  if (isOfficeXml(format)) return readOfficePatents(file, reading);
  return converted(readUnits(file, format, reading), ({ source, target, details }, line) => [
    { id: String(line), source, target, ipc: details?.domains },
  ]);
}

const SAMPLE_SIZE = 50;
const LONGEST_USUAL_TERM = 12;
const SENTENCE_END = /[。．！？]|[.!?]$/;
const SEVERAL_SENTENCES = /[a-z)]\. +[A-Z]/;

/** What a file is most likely meant as: terms, aligned segments, or texts to align. */
export async function usualKind(
  file: InputFile,
  format: FileFormat,
  reading: ReadContext,
): Promise<ImportKind> {
  if (isOfficeXml(format)) return 'corpus';
  if (UNIT_READERS[format]) return 'memory';
  if (ENTRY_READERS[format]) return 'lexicon';
  const units = await firstRecords((sampling) => readUnits(file, format, sampling), reading, SAMPLE_SIZE);
  const mostly = (test: (unit: UnitRecord) => unknown) => units.filter(test).length > units.length / 2;
  const firstTerm = (cell: string) => cell.split(/[;；]/)[0];
  if (!mostly(({ source }) => SENTENCE_END.test(source) || firstTerm(source).length > LONGEST_USUAL_TERM))
    return 'lexicon';
  if (mostly(({ updatedAt }) => updatedAt)) return 'memory';
  return format === 'jsonl' || mostly(({ target }) => SEVERAL_SENTENCES.test(target)) ? 'corpus' : 'memory';
}
