import type { SourceLang } from '../../../../shared/text.ts';
import { type Glosses, indexGlosses } from '../../../engine/compounds/glosses.ts';
import { languages } from '../../../engine/languages/index.ts';
import type { Vocabulary } from '../../../engine/vocabulary/vocabulary.ts';
import type { Db } from '../../store/db.ts';
import { bundledDictionary } from './bundled-dictionary.ts';
import { vocabularyOf } from '../vocabulary/starter-switch.ts';

const indexed = new Map<Vocabulary, Glosses>();

function index(vocabulary: Vocabulary, lang: SourceLang): Glosses {
  const dictionary = bundledDictionary();
  const starter = new Map(
    vocabulary.keys.map((key) => [
      languages[lang].chineseKey(key),
      vocabulary.senses(key).flatMap(({ english, noun, modifier }) => [...english, ...noun, ...modifier]),
    ]),
  );
  return indexGlosses({
    has: (key) => starter.has(key) || dictionary.has(key),
    keys: () => [...dictionary.keys(), ...starter.keys().filter((key) => !dictionary.has(key))],
    glosses: (key) =>
      starter.has(key)
        ? [...new Set([...dictionary.glosses(key), ...starter.get(key)!])]
        : dictionary.glosses(key),
  });
}

/** The bundled dictionary and, while it is on, the starter vocabulary, by Chinese key. */
export function knownGlosses(db: Db, lang: SourceLang): Glosses {
  const vocabulary = vocabularyOf(db, lang);
  if (!indexed.has(vocabulary)) indexed.set(vocabulary, index(vocabulary, lang));
  return indexed.get(vocabulary)!;
}
