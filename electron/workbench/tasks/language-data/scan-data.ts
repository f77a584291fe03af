import { existsSync } from 'node:fs';
import { copyFile, mkdir, mkdtemp, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { ScanDataState } from '../../../../shared/language-data.ts';
import { inputError, msg } from '../../../../shared/message.ts';
import { SCAN_LANGS, type ScanLang } from '../../../../shared/pictures.ts';
import { renamePatiently } from '../../../formats/base/rename.ts';
import type { ScanData } from '../../../formats/scans/choose-language.ts';
import { withRecogniser } from '../../../formats/scans/tesseract.ts';
import { computerFolder } from '../../store/computer-files.ts';
import type { Db } from '../../store/db.ts';
import type { Job } from '../../store/job.ts';
import { type DataChoice, type LanguageData, offerOf, systemCopy, withLanguageData } from './language-data.ts';

const CODES: Record<ScanLang, string> = { 'zh-Hans': 'chi_sim', 'zh-Hant': 'chi_tra', ja: 'jpn', en: 'eng' };

const SYSTEM_FOLDERS = [
  '/usr/share/tesseract-ocr/5/tessdata',
  '/usr/share/tesseract-ocr/4.00/tessdata',
  '/usr/share/tesseract/tessdata',
  '/usr/share/tessdata',
  '/usr/local/share/tessdata',
  '/opt/homebrew/share/tessdata',
  'C:\\Program Files\\Tesseract-OCR\\tessdata',
];

function describe(lang: ScanLang): LanguageData {
  const name = `${CODES[lang]}.traineddata`;
  // Tesseract's own variable, which also takes the place of its usual folder.
  const { TESSDATA_PREFIX } = process.env;
  return {
    name,
    systemPaths: (TESSDATA_PREFIX ? [TESSDATA_PREFIX] : SYSTEM_FOLDERS).map((folder) => join(folder, name)),
    url: `https://raw.githubusercontent.com/tesseract-ocr/tessdata_fast/4.1.0/${name}`,
    megabytes: lang === 'en' ? 4 : 2.5,
    licence: 'Apache-2.0',
  };
}

/** It serves every workspace of this user. */
const ownFolder = () => join(computerFolder(), 'tessdata');

function fileOf(lang: ScanLang): string | undefined {
  const data = describe(lang);
  const own = join(ownFolder(), data.name);
  return existsSync(own) ? own : systemCopy(data);
}

export const findScanData = (): ScanData => Object.fromEntries(SCAN_LANGS.map((lang) => [lang, fileOf(lang)]));

export const scanDataState = (): ScanDataState[] =>
  SCAN_LANGS.map((lang) => ({ lang, offer: offerOf(describe(lang)), isPresent: fileOf(lang) !== undefined }));

/** The data lists its characters in plain text, one to a line. */
function languageOfData(bytes: Buffer): ScanLang {
  const knows = (character: string) => bytes.includes(`\n${character} 1 `);
  if (knows('の') && knows('図')) return 'ja';
  return knows('这') ? 'zh-Hans' : knows('這') ? 'zh-Hant' : 'en';
}

/** Keeps the file only if it loads, and is of that language. */
export function addScanData(db: Db, job: Job, lang: ScanLang, choice: DataChoice): Promise<void> {
  const data = describe(lang);
  return withLanguageData(db, job, data, choice, async (file) => {
    await mkdir(ownFolder(), { recursive: true, mode: 0o700 });
    const trial = await mkdtemp(join(ownFolder(), 'partial-'));
    const path = join(trial, data.name);
    try {
      await copyFile(file.path, path);
      const loads = () => withRecogniser(path, () => undefined, () => Promise.resolve(true)).catch(() => false);
      if (languageOfData(await readFile(path)) !== lang || !(await loads()))
        throw inputError(file.name, undefined, msg('this is not {name} for Tesseract 4 or later', { name: data.name }));
      job.progress(msg('Adding language data for scans'), 1);
      renamePatiently(path, join(ownFolder(), data.name));
    } finally {
      await rm(trial, { recursive: true, force: true });
    }
  });
}
