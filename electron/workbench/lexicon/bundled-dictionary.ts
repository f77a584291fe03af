import { readFileSync } from 'node:fs';
import { type Dictionary, readDictionary } from '../../engine/text/dictionary.ts';
import { packageFile } from '../package-files.ts';

export const BUNDLED_DICTIONARY_FILE = packageFile('dist', 'data', 'cc-cedict.tsv');

let dictionary: Dictionary | undefined;

/** CC-CEDICT, by Chinese key; reach it from Japanese through `language.chineseKey`. */
export const bundledDictionary = () =>
  (dictionary ??= readDictionary(readFileSync(BUNDLED_DICTIONARY_FILE, 'utf8')));
