import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { parse } from 'node:path';
import { tidyDomain } from '../../../../shared/domains.ts';
import type { FileFormat, ImportKind, ImportOptions, ImportReport } from '../../../../shared/imports.ts';
import { inputError, msg } from '../../../../shared/message.ts';
import { detectFormat } from '../../../formats/detect-format.ts';
import type { InputFile } from '../../../formats/base/files.ts';
import { NO_SOURCE } from '../../../formats/base/read-context.ts';
import { isOfficeXml, readEntries, readUnits, readWholeTexts, usualKind } from '../../../formats/records.ts';
import type { Job } from '../../store/job.ts';
import { learnInBulk } from '../../learning/learn-in-bulk.ts';
import type { Db } from '../../store/db.ts';
import { type ImportRun, readContextFor } from './import-run.ts';
import { runImport } from './imports.ts';
import { storeEntries } from './store-entries.ts';
import { storePatents } from './store-patents.ts';
import { storeUnits } from './store-units.ts';

type Importer = (
  run: ImportRun,
  file: InputFile,
  format: FileFormat,
) => Promise<{ added: number; merged: number; toReview?: number }>;

const GENERAL_DICTIONARIES: readonly FileFormat[] = ['cedict', 'edict', 'jmdict'];

const IMPORTERS: Record<ImportKind, Importer> = {
  memory: (run, file, format) =>
    isOfficeXml(format)
      ? IMPORTERS.corpus(run, file, format)
      : storeUnits(run, readUnits(file, format, run.reading)),
  lexicon: (run, file, format) =>
    storeEntries(
      run,
      readEntries(file, format, run.reading),
      parse(file.name).name,
      GENERAL_DICTIONARIES.includes(format),
    ),
  async corpus(run, file, format) {
    const needsAligning =
      format === 'jsonl' || (await usualKind(file, format, readContextFor(run.reading))) === 'corpus';
    if (needsAligning) return storePatents(run, readWholeTexts(file, format, run.reading));
    const counts = await IMPORTERS.memory(run, file, format);
    // Merged units may have come with a memory that was never mined.
    await learnInBulk(run.db, run.job, counts.merged > 0 ? {} : { importId: run.importId });
    return counts;
  },
};

async function fingerprintOf(file: InputFile, how: object): Promise<string> {
  const hash = createHash('sha256').update(JSON.stringify(how));
  for await (const bytes of createReadStream(file.path) as AsyncIterable<Buffer>) hash.update(bytes);
  return hash.digest('base64');
}

function nothingToImport(file: InputFile, { languages, skipped }: ReturnType<typeof readContextFor>) {
  const found = languages.size > 0 ? [...languages].join(', ') : msg('none');
  // The languages explain the usual reason, so another says more.
  const first = skipped.find(({ reason }) => reason !== NO_SOURCE) ?? skipped.at(0);
  const detail = first
    ? msg('Line {line} was skipped because {reason}.', { line: first.line ?? 1, reason: first.reason })
    : msg('Duiyi needs Chinese or Japanese together with English.');
  const cause = msg('nothing was imported. Languages found: {found}. {detail}', { found, detail });
  return inputError(file.name, undefined, cause);
}

/** All of the file or nothing. A file with nothing to import is a failure, and says which languages it has. */
export async function importFile(
  db: Db,
  job: Job,
  kind: ImportKind,
  file: InputFile,
  options: ImportOptions = {},
): Promise<ImportReport> {
  const format = await detectFormat(file);
  const reading = readContextFor({ ...options, domain: options.domain && tidyDomain(options.domain) });
  const fingerprint = await fingerprintOf(file, { kind, ...options });
  const memory = kind === 'lexicon' ? undefined : options.memory;
  const counts = await runImport(db, { kind, name: file.name, fingerprint, memory }, async (importId) => {
    const stored = await IMPORTERS[kind]({ db, job, importId, reading }, file, format);
    if (stored.added + stored.merged === 0) throw nothingToImport(file, reading);
    return stored;
  });
  const { skipped, skippedCount, languages, notes } = reading;
  skipped.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  return { toReview: 0, ...counts, kind, skipped, skippedCount, languages: [...languages], notes };
}
