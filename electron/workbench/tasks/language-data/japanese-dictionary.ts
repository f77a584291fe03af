import * as z from 'zod';
import type { FileFormat } from '../../../../shared/imports.ts';
import type { JapaneseDictionaryState } from '../../../../shared/language-data.ts';
import { inputError, msg } from '../../../../shared/message.ts';
import { detectFormat } from '../../../formats/detect-format.ts';
import { hasGeneralDictionary } from '../../data/lexicon/dictionaries.ts';
import type { Db } from '../../store/db.ts';
import type { Job } from '../../store/job.ts';
import { readSetting, writeSetting } from '../../store/settings.ts';
import { importFile } from '../imports/import-file.ts';
import { type DataChoice, type LanguageData, offerOf, withLanguageData } from './language-data.ts';

export const EDICT: LanguageData = {
  name: 'EDICT',
  systemPaths: ['/usr/share/edict/edict2', '/usr/share/edict/edict', '/usr/local/share/edict/edict'],
  url: 'https://www.edrdg.org/pub/Nihongo/edict2.gz',
  megabytes: 8,
  licence: 'CC BY-SA 4.0',
};

const DICTIONARY_NAMES: Partial<Record<FileFormat, string>> = { edict: 'EDICT', jmdict: 'JMdict' };
const DECLINED = 'japanese-dictionary-declined';

export const japaneseDictionaryState = (db: Db): JapaneseDictionaryState => ({
  offer: offerOf(EDICT),
  isPresent: hasGeneralDictionary(db, 'ja'),
  isDeclined: readSetting(db, DECLINED, z.boolean()) ?? false,
});

export const declineJapaneseDictionary = (db: Db) => writeSetting(db, DECLINED, true);

/** It is an import like any other: all or nothing, listed, and removable. */
export const addJapaneseDictionary = (db: Db, job: Job, choice: DataChoice, data = EDICT) =>
  withLanguageData(db, job, data, choice, async (file) => {
    const dictionary = DICTIONARY_NAMES[await detectFormat(file)];
    if (!dictionary) throw inputError(file.name, undefined, msg('this is not EDICT, EDICT2 or JMdict.'));
    return importFile(db, job, 'lexicon', file, { dictionary });
  });
