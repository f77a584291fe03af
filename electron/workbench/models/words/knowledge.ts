import type { SourceLang } from '../../../../shared/text.ts';
import { english } from '../../../engine/languages/en/index.ts';
import { languages } from '../../../engine/languages/index.ts';
import { remember } from '../../../engine/remember.ts';
import type { BundledWords, UserTerms, WordKnowledge } from '../../../engine/words/knowledge.ts';
import { bundledDictionary, bundledGlosses, bundledSynonyms } from '../../data/lexicon/bundled-dictionary.ts';
import { openLexicon } from '../../data/lexicon/lexicon.ts';
import type { TermContext } from '../../data/lexicon/look-up.ts';
import { acceptedSenseWords, hasSenseDecisions } from '../../data/senses/sense-decisions.ts';
import { describeThesaurus, thesaurusSynonyms } from '../../data/senses/thesaurus.ts';
import { starterVocabulary } from '../../data/vocabulary/starter-files.ts';
import { isStarterOn } from '../../data/vocabulary/starter-switch.ts';
import type { Db } from '../../store/db.ts';
import { perLanguage } from '../../store/per-language.ts';

const NO_TERMS: UserTerms = { approved: [], listed: [], barred: new Set() };

const BUNDLED_WORDS = perLanguage((lang): BundledWords => {
  const language = languages[lang];
  return {
    glosses: (key) => bundledGlosses(lang, key),
    synonyms: (key) => bundledSynonyms(language.chineseKey(key)),
  };
});

/** The bundled dictionary with the starter vocabulary before it. */
const SHIPPED_WORDS = perLanguage((lang): BundledWords => ({
  ...BUNDLED_WORDS[lang],
  glosses(key) {
    const glosses = bundledGlosses(lang, key);
    if (!starterVocabulary(lang).has(key)) return glosses;
    const senses = starterVocabulary(lang).senses(key);
    return [
      ...new Set([
        ...senses.flatMap(({ english, noun, modifier }) => [...english, ...noun, ...modifier]),
        ...glosses,
      ]),
    ];
  },
}));

/** What is known outside any workspace. */
export const shippedKnowledge = (lang: SourceLang): WordKnowledge => ({
  bundled: SHIPPED_WORDS[lang],
  startsUserTerm: () => false,
  userTerms: () => NO_TERMS,
  userSynonymGlosses: () => [],
});

/** The dictionaries and decisions as they are now: it keeps its answers, so make another for the next task. */
export function wordKnowledge(db: Db, context: TermContext): WordKnowledge {
  const { lang } = context;
  // Many workspaces have none of one kind or another, which saves a query for every word.
  const [hasSenses, hasThesaurus] = [hasSenseDecisions(db, lang), describeThesaurus(db) !== null];
  const lexicon = openLexicon(db, context);
  const keysOf = (targets: string[]) => targets.map((target) => english.key(target));
  return {
    bundled: (isStarterOn(db) ? SHIPPED_WORDS : BUNDLED_WORDS)[lang],
    startsUserTerm: lexicon.startsKey,
    userTerms: remember((key) => {
      const term = lexicon.vetted(key);
      return term
        ? { approved: keysOf(term.approved), listed: keysOf(term.listed), barred: term.barred }
        : NO_TERMS;
    }),
    userSynonymGlosses(key) {
      const synonyms = hasThesaurus ? thesaurusSynonyms(db, languages[lang].chineseKey(key)) : [];
      return [
        ...(hasSenses ? acceptedSenseWords(db, lang, key) : []),
        ...synonyms.flatMap((synonym) => bundledDictionary().glosses(synonym)),
      ];
    },
  };
}
