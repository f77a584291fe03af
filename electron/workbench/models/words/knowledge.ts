import { english } from '../../../engine/languages/en/index.ts';
import { languages } from '../../../engine/languages/index.ts';
import type { BundledWords, UserTerms, WordKnowledge } from '../../../engine/words/knowledge.ts';
import { remember } from '../../../engine/remember.ts';
import type { TermOrigin } from '../../../../shared/terms.ts';
import { bundledDictionary, bundledSynonyms } from '../../data/lexicon/bundled-dictionary.ts';
import { lookUpTerm, type TermContext } from '../../data/lexicon/look-up.ts';
import { acceptedSenseWords } from '../../data/senses/accepted-senses.ts';
import { type Db, sql } from '../../store/db.ts';
import { perLanguage } from '../../store/per-language.ts';
import { thesaurusSynonyms } from '../../data/senses/thesaurus.ts';

const STARTS_USER_TERM = `
  SELECT 1 FROM terms WHERE lang = @lang AND key >= @prefix AND key < @prefix || char(0x10FFFF)
  UNION ALL SELECT 1 FROM pairs
  WHERE lang = @lang AND source_key >= @prefix AND source_key < @prefix || char(0x10FFFF) AND status <> 'candidate'`;

const NO_TERMS: UserTerms = { approved: [], listed: [], barred: new Set() };

const BUNDLED_WORDS = perLanguage((lang): BundledWords => {
  const language = languages[lang];
  return {
    glosses: (key) => bundledDictionary().glosses(language.chineseKey(key)),
    synonyms: (key) => bundledSynonyms(language.chineseKey(key)),
  };
});

const HAS = {
  terms: `SELECT 1 FROM terms WHERE lang = @lang UNION ALL SELECT 1 FROM pairs WHERE lang = @lang AND status <> 'candidate'`,
  senses: 'SELECT 1 FROM sense_decisions WHERE lang = @lang',
  thesaurus: 'SELECT 1 FROM thesaurus',
};

/** The dictionaries and decisions as they are now: it keeps its answers, so make another for the next task. */
export function wordKnowledge(db: Db, context: TermContext): WordKnowledge {
  const { lang } = context;
  // Many workspaces have none of one kind or another, which saves a query for every word.
  const [hasTerms, hasSenses, hasThesaurus] = Object.values(HAS).map((query) =>
    Boolean(sql(db, query).get({ lang })),
  );
  const startsUserTerm = hasTerms
    ? remember((prefix) => Boolean(sql(db, STARTS_USER_TERM).get({ lang, prefix })))
    : () => false;
  return {
    bundled: BUNDLED_WORDS[lang],
    startsUserTerm,
    userTerms: remember((key) => {
      if (!startsUserTerm(key)) return NO_TERMS;
      const { options, barred } = lookUpTerm(db, context, key);
      const from = (origin: TermOrigin) =>
        options.filter((option) => option.origin === origin).map(({ target }) => english.key(target));
      return { approved: from('approved'), listed: from('glossary'), barred };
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
