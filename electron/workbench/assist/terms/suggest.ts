import type { TermOption } from '../../../../shared/terms.ts';
import { inScript, withVocabulary } from '../../../engine/drafting/borrowed-renderings.ts';
import { composeTerm, type Composition } from '../../../engine/drafting/compose.ts';
import { isFirm, reverses, type Sources } from '../../../engine/drafting/constituent-options.ts';
import { english } from '../../../engine/languages/en/index.ts';
import { languages } from '../../../engine/languages/index.ts';
import { remember } from '../../../engine/remember.ts';
import type { TermIndex } from '../../../engine/text/spot-terms.ts';
import { stem } from '../../../engine/words/stem.ts';
import { constituentTranslations } from '../../data/compounds/constituent-translations.ts';
import { openLexicon } from '../../data/lexicon/lexicon.ts';
import type { TermContext } from '../../data/lexicon/look-up.ts';
import { aboutText, domainsOfDocument } from '../../data/lexicon/term-context.ts';
import { phraseModels } from '../../models/phrases/starter-phrases.ts';
import { englishBySound } from '../../data/vocabulary/sound-index.ts';
import type { Db } from '../../store/db.ts';
import { cachedUntilChanged } from '../../store/revisions.ts';

const MOST_COMPOSED = 4;
/** A composition this much less likely than the best is nonsense. */
const FAR_BEHIND = 0.004;
const WELL_SEEN = 5;

/** Whether one is the other with a word lost or gained, or in another form. */
function isVariant(a: string, b: string): boolean {
  const [x, y] = [a, b].map(
    (term) =>
      ` ${term
        .split(/[ -]/)
        .map((word) => stem(word))
        .join(' ')} `,
  );
  return x.includes(y) || y.includes(x);
}

/** What suggestions are made from. It keeps its answers. */
export interface Suggester extends Sources {
  /** The English for a source term, best first. */
  suggest(source: string): TermOption[];
  /** The keys of the workspace's terms and of the starter vocabulary. */
  storedKeys: TermIndex<true>;
}

function rankOptions(sources: Sources, source: string, hasDomain: boolean): TermOption[] {
  const { language, memory } = sources;
  const key = language.key(source);
  const { options: found, isHabit } = sources.lookUp(key);
  const options = found.filter(
    ({ origin, target }) => origin !== 'learned' || !reverses(sources, key, target),
  );
  if (options.some(isFirm)) return [...options];

  const known = new Map(options.map((option) => [english.key(option.target), option]));
  const seen = new Map(
    memory.renderings(language.code, key).map((each) => [english.key(each.english), each.count]),
  );
  function asOption({ english: target }: Composition): TermOption {
    const frequency = Math.ceil(seen.get(english.key(target)) ?? 0);
    return (
      known.get(english.key(target)) ?? { target, origin: frequency ? 'learned' : 'composed', frequency }
    );
  }
  const composed = composeTerm(sources, source)
    .slice(0, MOST_COMPOSED)
    .filter(({ score }, _, [best]) => score >= best.score * FAR_BEHIND)
    .map(asOption);
  // Learned pairs keep their own order where it knows the domain, or is clear. One gives way to a composition only
  // where it is rare and its parts, or a part that the user chose, speak against it.
  const learned = options.filter(({ origin }) => origin === 'learned');
  const keepsOrder = isHabit || hasDomain;
  const ranked = composed.map((option) =>
    keepsOrder && options.includes(option) && option.origin === 'learned' ? learned.shift()! : option,
  );
  // The starter vocabulary lies beneath the memory, but for a rare pair that looks like its English, badly cut.
  const best = ranked.at(0);
  const isMiscut = ({ target, frequency }: TermOption) =>
    frequency < WELL_SEEN && isVariant(target, best!.target);
  const first =
    best?.origin === 'starter' ? options.filter((each) => each.origin === 'learned' && !isMiscut(each)) : [];
  return [...new Set([...first.slice(0, 1), ...ranked, ...options])];
}

function createSuggester(db: Db, context: TermContext): Suggester {
  const lexicon = openLexicon(db, context, 'all');
  const { vocabulary, setting } = lexicon;
  const hasDomain = domainsOfDocument(db, context.documentId).length > 0;
  const { memory, starter, both } = phraseModels(db);
  const sources: Sources = {
    language: languages[context.lang],
    model: withVocabulary(inScript(both, vocabulary, setting), context.lang, vocabulary),
    memory: inScript(memory, vocabulary, setting),
    starter,
    vocabulary,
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
    suggest: remember((source) => rankOptions(keeping, source, hasDomain)),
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
 * The English for a source term, best first: this document's, approved, from the user's dictionaries, learned,
 * then from the starter vocabulary, composed from its parts or from a general dictionary.
 */
export const suggestTerm = (db: Db, context: TermContext, source: string): TermOption[] =>
  openSuggester(db, aboutText(context, source)).suggest(source);
