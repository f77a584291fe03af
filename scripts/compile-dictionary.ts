import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import spelling from 'dictionary-en';
import nspell from 'nspell';
import { openDictionary, packDictionary, writeDictionary } from '../electron/engine/text/dictionary.ts';
import { languages } from '../electron/engine/languages/index.ts';
import { dividedFiles, divideWords, wordFiles } from '../electron/engine/languages/zh/jieba-files.ts';
import { withLatinKeys } from '../electron/engine/sentences/aligner-dictionary.ts';
import { deriveSynonyms } from '../electron/engine/words/synonyms.ts';
import { cleanGlosses, isCoarse } from '../electron/formats/dictionaries/cedict-glosses.ts';
import { SPELLING_FILE } from '../electron/workbench/assist/checks/word-list.ts';
import {
  BUNDLED_DICTIONARY_FILE,
  BUNDLED_LATIN_KEYS_FILE,
  BUNDLED_SYNONYMS_FILE,
} from '../electron/workbench/data/lexicon/bundled-dictionary.ts';

type Entry = [traditional: string, simplified: string, pinyin: string, senses: string | string[]];

const pack = (entries: Iterable<[string, readonly string[]]>) => packDictionary(writeDictionary(entries));

const isProperName = ([, , pinyin]: Entry) => /^[A-Z]/.test(pinyin);

/** Compiles CC-CEDICT to files that open at once: its folded keys with their cleaned glosses, the stems of those, and their synonyms. */
export async function compileDictionary(): Promise<void> {
  const data = new URL('../data/all.js', import.meta.resolve('cc-cedict'));
  const { default: cedict } = (await import(data.href)) as { default: { all: Entry[] } };
  const entries = cedict.all.toSorted((a, b) => Number(isProperName(a)) - Number(isProperName(b)));
  const words = new Map<string, string[]>();
  for (const [traditional, simplified, , senses] of entries) {
    const glosses = cleanGlosses([senses].flat().filter((sense) => !isCoarse(sense)));
    if (glosses.length === 0) continue;
    for (const key of new Set([languages.zh.key(simplified), languages.zh.key(traditional)])) {
      words.set(key, [...new Set([...(words.get(key) ?? []), ...glosses])]);
    }
  }
  mkdirSync(dirname(BUNDLED_DICTIONARY_FILE), { recursive: true });
  const packed = pack(words);
  writeFileSync(BUNDLED_DICTIONARY_FILE, packed);
  const dictionary = openDictionary(packed);
  const stems = withLatinKeys(dictionary);
  writeFileSync(BUNDLED_LATIN_KEYS_FILE, pack(Array.from(words.keys(), (key) => [key, stems.glosses(key)])));
  const synonymsOf = deriveSynonyms(dictionary);
  const synonyms = Array.from(words.keys(), (key): [string, string[]] => [key, synonymsOf(key)]);
  writeFileSync(BUNDLED_SYNONYMS_FILE, pack(synonyms.filter(([, found]) => found.length > 0)));
}

export function divideSegmenterWords(): void {
  const texts = divideWords(
    wordFiles()
      .map((file) => readFileSync(file, 'utf8'))
      .join('\n'),
  );
  const files = dividedFiles();
  for (const name of ['whole', 'scale', 'common'] as const) writeFileSync(files[name], texts[name]);
  writeFileSync(files.rare, packDictionary(texts.rare));
}

/** Expanding the spelling list's affixes takes a third of a second and 40 MB, so it is done here. */
export function compileSpelling(): void {
  const speller = nspell(Buffer.from(spelling.aff), Buffer.from(spelling.dic));
  const forms = Object.keys((speller as unknown as { data: object }).data);
  const words = forms.filter((word) => word === word.toLowerCase() && speller.correct(word));
  writeFileSync(SPELLING_FILE, pack(words.map((word) => [word, []])));
}
