import type { ImportOptions, SkippedItem } from '../../../../shared/imports.ts';
import { type Message, msg } from '../../../../shared/message.ts';
import type { ReadContext, Records } from '../../../formats/base/read-context.ts';
import type { Job } from '../../store/job.ts';
import { keepLogShort, withBulkWrites } from '../../learning/bulk-writes.ts';
import type { Db } from '../../store/db.ts';
import { write } from '../../store/write.ts';

const MAX_LISTED = 1000;
/** Of one kind. */
const MAX_NOTES = 5;
const BATCH_SIZE = 2000;
/** Enough for the index of a million sources. The cache that mining takes would bring a large import near 1 GB. */
const CACHE_KB = 160_000;
/** The replacement character; UTF-8 that was read as Western text; characters that an encoding turned into "?". */
const GARBLED = /\uFFFD|(?:[ã-é][\x80-\xbfŒ-™]{2}){2}|^[^a-z\p{Lo}]*\?\?[^a-z\p{Lo}]*$/u;

/** A reading that keeps what was skipped. */
export function readContextFor(options: ImportOptions) {
  const skipped: SkippedItem[] = [];
  const notes: Message[] = [];
  const reading = {
    ...options,
    languages: new Set<string>(),
    skipped,
    skippedCount: 0,
    notes,
    note: (note: Message) => {
      const key = JSON.stringify(note);
      const alike = notes.filter(({ template }) => template === note.template);
      if (alike.length < MAX_NOTES && !alike.some((other) => JSON.stringify(other) === key)) notes.push(note);
    },
    skip: (line: number, reason: Message) => {
      if (reading.skippedCount++ < MAX_LISTED) skipped.push({ line, reason });
    },
  };
  return reading;
}

export interface ImportRun {
  db: Db;
  job: Job;
  importId: number;
  reading: ReadContext & ImportOptions;
}

/** Why these texts cannot be stored, if they cannot. */
export function flawOf(texts: readonly string[], limit: number): Message | undefined {
  if (texts.some((text) => text.length > limit))
    return msg('it is longer than {limit, number} characters', { limit });
  if (texts.some((text) => GARBLED.test(text) || !text.isWellFormed()))
    return msg('its text was already garbled when the file was saved');
}

export async function* withoutFlawed<T>(
  records: Records<T>,
  reading: ReadContext,
  flaw: (record: T) => Message | undefined,
): Records<T> {
  for await (const located of records) {
    const reason = flaw(located.record);
    if (reason) reading.skip(located.line, reason);
    else yield located;
  }
}

/** `store` says whether its record was new. */
export async function storeAll<T>(
  { db, job }: ImportRun,
  records: Records<T>,
  store: (record: T) => boolean,
) {
  const step = msg('Reading the file');
  const counts = { added: 0, merged: 0 };
  const batch: T[] = [];
  const flush = () =>
    write(db, () => {
      for (const record of batch.splice(0)) counts[store(record) ? 'added' : 'merged']++;
    });
  await withBulkWrites(db, async () => {
    db.pragma(`cache_size = -${CACHE_KB}`);
    for await (const { record, fraction } of records) {
      job.progress(step, fraction);
      if (batch.push(record) < BATCH_SIZE) continue;
      flush();
      keepLogShort(db);
    }
    flush();
  });
  return counts;
}
