import type { EntrySelection } from '../../../../shared/api/term-bank.ts';
import type { UnitRecord } from '../../../../shared/corpus.ts';
import type { ExportFormat, ExportKind, FiledEntry } from '../../../../shared/imports.ts';
import { msg } from '../../../../shared/message.ts';
import { type Chunks, safeFileName } from '../../../formats/base/files.ts';
import {
  entriesAsUnits,
  PAIR_HEADINGS,
  pairRows,
  UNIT_HEADINGS,
  unitAsEntry,
  unitRows,
  withHeadings,
} from '../../../formats/glossaries/flat-rows.ts';
import { writeJsonLines } from '../../../formats/jsonl/json-lines.ts';
import { writeCsv } from '../../../formats/tables/delimited.ts';
import { writeXlsx } from '../../../formats/tables/xlsx.ts';
import { writeTbx } from '../../../formats/tbx/write-tbx.ts';
import { writeTmx } from '../../../formats/tmx/write-tmx.ts';
import { selectedIds } from '../../data/lexicon/list-entries.ts';
import { countEntries, storedEntries } from '../../data/lexicon/stored-entries.ts';
import { memoryName } from '../../data/memory/memories.ts';
import { countUnits } from '../../data/memory/read-units.ts';
import { storedUnits } from '../../data/memory/stored-units.ts';
import type { Db } from '../../store/db.ts';
import type { Job } from '../../store/job.ts';
import { dictionaryNameOf } from './publish.ts';

const CHUNK_LENGTH = 65_536;

/** The same data in each of the shapes that a format may want. Only the one that is read does any work. */
interface Shapes {
  units: Iterable<UnitRecord>;
  entries: Iterable<FiledEntry>;
  table: Iterable<string[]>;
  objects: Iterable<object>;
}

/** What to export, where it is not everything. */
export interface ExportedPart extends EntrySelection {
  memoryId?: number;
}

function* watched<T>(job: Job, total: number, records: Iterable<T>): Generator<T> {
  const step = msg('Writing the file');
  let done = 0;
  for (const record of records) {
    job.progress(step, Math.min(1, done++ / total));
    yield record;
  }
}

const SHAPES: Record<ExportKind, (db: Db, job: Job, only: ExportedPart) => Shapes> = {
  memory(db, job, { memoryId }) {
    const units = watched(job, countStored(db, 'units'), storedUnits(db, memoryId));
    const table = withHeadings(UNIT_HEADINGS, unitRows(units));
    return { units, entries: units.map(unitAsEntry), table, objects: units };
  },
  lexicon(db, job, only) {
    const ids = selectedIds(db, only);
    const entries = watched(job, ids?.size ?? countStored(db, 'entries'), storedEntries(db, ids));
    const objects = pairRows(entries);
    return { entries, units: entriesAsUnits(entries), table: withHeadings(PAIR_HEADINGS, objects), objects };
  },
};

function* joined(pieces: Iterable<string>): Generator<string> {
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

const WRITERS: Record<ExportFormat, (shapes: Shapes) => Chunks> = {
  tmx: ({ units }) => joined(writeTmx(units)),
  tbx: ({ entries }) => joined(writeTbx(entries, 2008)),
  tbx3: ({ entries }) => joined(writeTbx(entries, 3)),
  csv: ({ table }) => joined(writeCsv(table)),
  xlsx: ({ table }) => writeXlsx(table),
  jsonl: ({ objects }) => joined(writeJsonLines(objects)),
};

export function exportRecords(
  db: Db,
  job: Job,
  kind: ExportKind,
  format: ExportFormat,
  only: ExportedPart = {},
) {
  const named = only.memoryId === undefined ? dictionaryNameOf(db, only) : memoryName(db, only.memoryId);
  const stem = named === undefined ? `duiyi-${kind}` : safeFileName(named);
  return {
    name: `${stem}.${format.replace(/\d$/, '')}`,
    content: WRITERS[format](SHAPES[kind](db, job, only)),
  };
}

const countStored = (db: Db, table: 'units' | 'entries') =>
  (table === 'units' ? countUnits : countEntries)(db);
