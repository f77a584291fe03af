import type { ImportReport } from '../../../shared/imports.ts';
import type { SourceLang } from '../../../shared/text.ts';
import type { InputFile } from '../../formats/files.ts';
import { readPatents } from '../../formats/jsonl/patents.ts';
import { addPatents } from '../corpus/add-patents.ts';
import type { Job } from '../jobs/job.ts';
import type { Db } from '../store/db.ts';
import { runImport } from './imports.ts';

export interface ImportOptions {
  lang?: SourceLang;
  encoding?: string;
}

export function importCorpus(
  db: Db,
  job: Job,
  file: InputFile,
  { lang, encoding }: ImportOptions = {},
): Promise<ImportReport> {
  return runImport(db, { kind: 'corpus', name: file.name }, (importId) =>
    addPatents(db, job, importId, readPatents(file, encoding), lang),
  );
}
