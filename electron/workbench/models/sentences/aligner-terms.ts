import { SOURCE_LANGS, type SourceLang } from '../../../../shared/text.ts';
import { english } from '../../../engine/languages/en/index.ts';
import { languages } from '../../../engine/languages/index.ts';
import {
  type AlignerDictionary,
  fromLatinKeys,
  withTerms,
} from '../../../engine/sentences/aligner-dictionary.ts';
import { bundledLatinKeys } from '../../data/lexicon/bundled-dictionary.ts';
import { sharedLexicons } from '../../data/lexicon/lexicon.ts';
import { firstKeyWith } from '../../data/lexicon/look-up.ts';
import type { Db } from '../../store/db.ts';
import { cachedUntilChanged } from '../../store/revisions.ts';

const bundled: Partial<Record<SourceLang, AlignerDictionary>> = {};

const bundledFor = (lang: SourceLang) =>
  (bundled[lang] ??= fromLatinKeys(languages[lang], bundledLatinKeys()));

/** Asked before a lexicon is opened, since that loads the starter vocabulary. */
const languagesWithTerms = cachedUntilChanged(['lexicon'], (db) =>
  SOURCE_LANGS.filter((lang) => firstKeyWith(db, { lang }, 'vetted', '') !== ''),
);

const alignerDictionaries = sharedLexicons((lexicon, lang) =>
  withTerms(bundledFor(lang), {
    at: (folded, start) =>
      lexicon.keysAt(folded, start).filter((key) => key.length > 1 && lexicon.vetted(key)),
    lookUp(key) {
      const term = lexicon.vetted(key);
      if (!term) return undefined;
      const glosses = lexicon.glosses(key).filter((gloss) => !term.barred.has(english.key(gloss)));
      return { targets: [...term.approved, ...term.listed, ...glosses], barred: [...term.barred] };
    },
  }),
);

/**
 * The lexicon as the sentence aligner reads it. Mined candidates stay out: they measure no better, and an import
 * would align differently according to how far its mining had got.
 */
export const workspaceLexicon = (db: Db, lang: SourceLang) =>
  languagesWithTerms(db).includes(lang) ? alignerDictionaries(db)(lang) : bundledFor(lang);
