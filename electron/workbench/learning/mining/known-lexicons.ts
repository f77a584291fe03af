import { english } from '../../../engine/languages/en/index.ts';
import { languages } from '../../../engine/languages/index.ts';
import { remember } from '../../../engine/remember.ts';
import {
  indexTranslations,
  type Translations,
  type KnownTranslations,
} from '../../../engine/terms/known-pairs.ts';
import { bundledDictionary } from '../../data/lexicon/bundled-dictionary.ts';
import { sharedLexicons } from '../../data/lexicon/lexicon.ts';

/** Longer entries are sayings and names. */
const LONGEST_BUNDLED_TERM = 7;

const indexBundled = remember((chineseKey) => indexTranslations(bundledDictionary().glosses(chineseKey)));

function bundledTranslations(chineseKey: string): Translations | undefined {
  const isEntry = chineseKey.length <= LONGEST_BUNDLED_TERM && bundledDictionary().has(chineseKey);
  return isEntry ? indexBundled(chineseKey) : undefined;
}

/** For each language, the lexicon as mining reads it: vetted terms and the bundled dictionary, less what is barred. */
export const knownLexicons = sharedLexicons((lexicon, lang): KnownTranslations => {
  const language = languages[lang];
  const merged = remember((key) => {
    const { approved, listed, barred } = lexicon.vetted(key)!;
    const targetKeys = [...approved, ...listed].map((target) => english.key(target));
    return indexTranslations([...lexicon.glosses(key), ...targetKeys], [...barred]);
  });
  return {
    startsKey: (prefix) =>
      bundledDictionary().startsKey(language.chineseKey(prefix)) || lexicon.startsKey(prefix),
    translations: (key) =>
      lexicon.vetted(key) ? merged(key) : bundledTranslations(language.chineseKey(key)),
  };
});
