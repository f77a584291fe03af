import type { TermOption } from '../../../shared/terms.ts';
import { type Composition, composeTerm } from '../../engine/drafting/compose.ts';
import { isFirm, type Sources } from '../../engine/drafting/part-options.ts';
import { english } from '../../engine/text/english.ts';
import { languages } from '../../engine/text/language.ts';
import { remember } from '../../engine/words/remember.ts';
import { partTranslations } from '../compounds/part-translations.ts';
import { bundledDictionary } from '../lexicon/bundled-dictionary.ts';
import type { TermContext, TermKnowledge } from '../lexicon/look-up.ts';
import type { Db } from '../store/db.ts';
import { lookUpInDocument } from './document-terms.ts';
import { phraseModel } from './phrase-counts.ts';
import { keptWhileSame, writeStamp } from './stamps.ts';
import { storedKeys } from './stored-keys.ts';

export const R = { first: 0.3, later: 0.5 };
const MOST_COMPOSED = 4;
const UNKNOWN: TermKnowledge = { options: [], barred: new Set() };

/** What suggestions are made from. It keeps its answers. */
export interface Suggester extends Sources {
  /** The English for a source term, best first. */
  suggest(source: string): TermOption[];
  /** The keys of the workspace's terms that folded `text` has at `start`. */
  storedKeysAt(text: string, start: number): string[];
}

const holds = (whole: string, part: string) => ` ${english.key(whole)} `.includes(` ${english.key(part)} `);

function rankOptions(sources: Sources, source: string): TermOption[] {
  const { language, model } = sources;
  const key = language.key(source);
  const { options } = sources.lookUp(key);
  const firm = options.filter(isFirm);
  if (firm.length > 0) return [...options];

  const known = new Map(options.map((option) => [english.key(option.target), option]));
  const seen = new Map(
    model.renderings(language.code, key).map((each) => [english.key(each.english), each.count]),
  );
  function asOption({ english: target }: Composition): TermOption {
    const frequency = seen.get(english.key(target)) ?? 0;
    return (
      known.get(english.key(target)) ?? { target, origin: frequency ? 'learned' : 'composed', frequency }
    );
  }
  const all = composeTerm(sources, source);
  const compositions = all.slice(0, MOST_COMPOSED);
  // A learned pair that its parts speak against is more often a slip of the mining than a second translation.
  const scoreOf = ({ target }: TermOption) => all.find((each) => english.key(each.english) === english.key(target))?.score ?? 0;
  const learned = options.filter((option, rank) => option.origin === 'learned' && scoreOf(option) >= (all.at(0)?.score ?? 0) * (rank ? R.later : R.first));
  // A part that the user chose outranks a learned whole that has it otherwise.
  const chosen = compositions
    .slice(0, 1)
    .filter(({ firmParts }) => learned[0] && firmParts.some((part) => !holds(learned[0].target, part)));
  return [
    ...new Set([...chosen.map(asOption), ...learned, ...compositions.map(asOption), ...options]),
  ].filter(({ target }, i, all) => all.findIndex((other) => other.target === target) === i);
}

function createSuggester(db: Db, context: TermContext): Suggester {
  const language = languages[context.lang];
  const stored = storedKeys(db, context.lang, context.documentId);
  // Composing asks about every stretch of a term, and most are no word at all.
  const isKnown = (key: string) => stored.has(key) || bundledDictionary().has(language.chineseKey(key));
  const sources: Sources = {
    language,
    model: phraseModel(db),
    lookUp: remember((key) => (isKnown(key) ? lookUpInDocument(db, context, key) : UNKNOWN)),
    glosses: (key) => bundledDictionary().glosses(language.chineseKey(key)),
    asPart: remember((key) => partTranslations(db, context.lang, key)),
  };
  return { ...sources, storedKeysAt: stored.at, suggest: remember((source) => rankOptions(sources, source)) };
}

const keptSuggester = keptWhileSame<Suggester>();

/** The same one until anything is written to the workspace. */
export function openSuggester(db: Db, { lang, documentId }: TermContext): Suggester {
  const create = () => createSuggester(db, { lang, documentId });
  return db.inTransaction ? create() : keptSuggester(db, [writeStamp(db), lang, documentId], create);
}

/**
 * The English for a source term, best first: this document's, approved, from the user's dictionaries, learned,
 * then composed from its parts or from the bundled dictionary.
 */
export const suggestTerm = (db: Db, context: TermContext, source: string): TermOption[] =>
  openSuggester(db, context).suggest(source);
