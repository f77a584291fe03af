import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { writeDictionary } from '../electron/engine/text/dictionary.ts';
import { languages } from '../electron/engine/text/language.ts';
import { cleanGlosses } from '../electron/formats/dictionaries/cedict-glosses.ts';
import { BUNDLED_DICTIONARY_FILE } from '../electron/workbench/lexicon/bundled-dictionary.ts';

type Entry = [traditional: string, simplified: string, pinyin: string, senses: string | string[]];

const isProperName = ([, , pinyin]: Entry) => /^[A-Z]/.test(pinyin);

/** Compiles CC-CEDICT to a file that opens at once, with its keys folded and its glosses cleaned. */
export async function compileDictionary(): Promise<void> {
  const data = new URL('../data/all.js', import.meta.resolve('cc-cedict'));
  const { default: cedict } = (await import(data.href)) as { default: { all: Entry[] } };
  const entries = cedict.all.toSorted((a, b) => Number(isProperName(a)) - Number(isProperName(b)));
  const words = new Map<string, string[]>();
  for (const [traditional, simplified, , senses] of entries) {
    const glosses = cleanGlosses([senses].flat());
    if (glosses.length === 0) continue;
    for (const key of new Set([languages.zh.key(simplified), languages.zh.key(traditional)])) {
      words.set(key, [...new Set([...(words.get(key) ?? []), ...glosses])]);
    }
  }
  mkdirSync(dirname(BUNDLED_DICTIONARY_FILE), { recursive: true });
  writeFileSync(BUNDLED_DICTIONARY_FILE, writeDictionary(words));
}
