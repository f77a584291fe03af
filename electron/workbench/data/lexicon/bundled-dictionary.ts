import { readFileSync } from 'node:fs';
import type { SourceLang } from '../../../../shared/text.ts';
import { languages } from '../../../engine/languages/index.ts';
import { type Dictionary, openDictionary } from '../../../engine/text/dictionary.ts';
import { packageFile } from '../../store/package-files.ts';

export const BUNDLED_DICTIONARY_FILE = packageFile('dist', 'data', 'cc-cedict.bin');
export const BUNDLED_SYNONYMS_FILE = packageFile('dist', 'data', 'cc-cedict-synonyms.bin');
export const BUNDLED_LATIN_KEYS_FILE = packageFile('dist', 'data', 'cc-cedict-stems.bin');

let dictionary: Dictionary | undefined;
let synonyms: Dictionary | undefined;
let latinKeys: Dictionary | undefined;

/** CC-CEDICT, by Chinese key; reach it from Japanese through `language.chineseKey`. */
export const bundledDictionary = () => (dictionary ??= openDictionary(readFileSync(BUNDLED_DICTIONARY_FILE)));

/** The Chinese words that CC-CEDICT glosses most alike, closest first. */
export const bundledSynonyms = (chineseKey: string) =>
  (synonyms ??= openDictionary(readFileSync(BUNDLED_SYNONYMS_FILE))).glosses(chineseKey);

/** CC-CEDICT as the sentence aligner reads it. */
export const bundledLatinKeys = () => (latinKeys ??= openDictionary(readFileSync(BUNDLED_LATIN_KEYS_FILE)));

/** The glosses of a key of either language. */
export const bundledGlosses = (lang: SourceLang, key: string) =>
  bundledDictionary().glosses(languages[lang].chineseKey(key));
