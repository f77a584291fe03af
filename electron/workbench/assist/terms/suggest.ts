import type { TermOption } from '../../../../shared/terms.ts';
import { inScript, withVocabulary } from '../../../engine/drafting/borrowed-renderings.ts';
import { isFirm, type Sources } from '../../../engine/drafting/constituent-options.ts';
import { reverses } from '../../../engine/drafting/misreadings.ts';
import { type Offer, rankOffers } from '../../../engine/drafting/rank-offers.ts';
import { english } from '../../../engine/languages/en/index.ts';
import { languages } from '../../../engine/languages/index.ts';
import { remember } from '../../../engine/remember.ts';
import type { TermIndex } from '../../../engine/text/spot-terms.ts';
import { constituentTranslations } from '../../data/compounds/constituent-translations.ts';
import { openLexicon } from '../../data/lexicon/lexicon.ts';
import type { TermContext } from '../../data/lexicon/look-up.ts';
import { aboutText } from '../../data/lexicon/term-context.ts';
import { confirmedTargets } from '../../data/pairs/evidence.ts';
import { mixtureOf, shareInOtherScript } from '../../data/pairs/mixture.ts';
import { phraseModels } from '../../models/phrases/starter-phrases.ts';
import { englishBySound } from '../../data/vocabulary/sound-index.ts';
import type { Db } from '../../store/db.ts';
import { cachedUntilChanged } from '../../store/revisions.ts';

const MOST_RANKED = 4;

/** What suggestions are made from. It keeps its answers. */
export interface Suggester extends Sources {
  /** The English for a source term, best first. */
  suggest(source: string): TermOption[];
  /** The keys of the workspace's terms and of the starter vocabulary. */
  storedKeys: TermIndex<true>;
}

function rankOptions(db: Db, sources: Sources, source: string): TermOption[] {
  const { language, memory } = sources;
  const key = language.key(source);
  const options = sources
    .lookUp(key)
    .options.filter(({ origin, target }) => origin !== 'learned' || !reverses(sources, key, target));
  if (options.some(isFirm)) return options;

  const known = new Map(options.map((option) => [english.key(option.target), option]));
  const seen = new Map(
    memory.renderings(language.code, key).map((each) => [english.key(each.english), each.count]),
  );
  function asOption({ english: target }: Offer): TermOption {
    const frequency = Math.ceil(seen.get(english.key(target)) ?? 0);
    return (
      known.get(english.key(target)) ?? { target, origin: frequency ? 'learned' : 'composed', frequency }
    );
  }
  const ranked = rankOffers(sources, source, () => confirmedTargets(db, language.code, key));
  return [...new Set([...ranked.slice(0, MOST_RANKED).map(asOption), ...options])];
}

function createSuggester(db: Db, context: TermContext): Suggester {
  const lexicon = openLexicon(db, context, 'all');
  const { vocabulary, setting } = lexicon;
  const { memory, starter, both } = phraseModels(db);
  const sources: Sources = {
    language: languages[context.lang],
    model: withVocabulary(inScript(both, vocabulary, setting), context.lang, vocabulary),
    memory: inScript(memory, vocabulary, setting),
    starter,
    vocabulary,
    mixture: mixtureOf(db)(context.lang),
    fromElsewhere: shareInOtherScript(db, setting.script),
    lookUp: lexicon.lookUp,
    glosses: lexicon.glosses,
    bySound: englishBySound,
    asConstituent: remember((key) => constituentTranslations(db, context.lang, key)),
  };
  const keeping: Sources = { ...sources, keptOptions: { modifier: new Map(), head: new Map() } };
  return {
    ...sources,
    storedKeys: {
      startsKey: (prefix) => vocabulary.startsKey(prefix) || lexicon.startsKey(prefix),
      find: (key) => vocabulary.has(key) || lexicon.has(key) || undefined,
    },
    suggest: remember((source) => rankOptions(db, keeping, source)),
  };
}

/** A batch of texts goes to and fro between a few scripts and fields. */
const SETTINGS_KEPT = 16;
const keptSuggesters = cachedUntilChanged(['any write'], (db) =>
  remember((context) => createSuggester(db, JSON.parse(context) as TermContext), SETTINGS_KEPT),
);

/** The same one until anything is written to the workspace. */
export const openSuggester = (db: Db, { lang, documentId, setting }: TermContext): Suggester =>
  keptSuggesters(db)(JSON.stringify({ lang, documentId, setting }));

/**
 * The English for a source term, best first: this document's, approved, from the user's dictionaries, then by what the
 * memory and the starter vocabulary say of it and of its parts, and last from a general dictionary.
 */
export const suggestTerm = (db: Db, context: TermContext, source: string): TermOption[] =>
  openSuggester(db, aboutText(context, source)).suggest(source);
