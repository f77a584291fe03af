import type { ImportOptions } from '../../../../shared/imports.ts';
import type { InputFile } from '../../../formats/base/files.ts';
import type { Job } from '../../store/job.ts';
import type { Db } from '../../store/db.ts';
import { importFile } from './import-file.ts';

/** Aligns what needs aligning, fills the memory and mines it: all is usable when it returns. */
export const importCorpus = (db: Db, job: Job, file: InputFile, options?: ImportOptions) =>
  importFile(db, job, 'corpus', file, options);
