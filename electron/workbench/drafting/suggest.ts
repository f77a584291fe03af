import type { TermOption } from '../../../shared/terms.ts';
import { type Composition, composeTerm } from '../../engine/drafting/compose.ts';
import { isFirm, type Sources } from '../../engine/drafting/part-options.ts';
import { english } from '../../engine/text/english.ts';
import { languages } from '../../engine/text/language.ts';
import { remember } from '../../engine/words/remember.ts';
import type { TermContext } from '../lexicon/look-up.ts';
import type { Db } from '../store/db.ts';
import { lookUpInDocument } from './document-terms.ts';
import { phraseModel } from './phrase-counts.ts';

const MOST_COMPOSED = 4;

/** What suggestions are made from. It keeps its answers, so it serves one request. */
export interface Suggester extends Sources {
  /** The English for a source term, best first. */
  suggest(source: string): TermOption[];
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
  const compositions = composeTerm(sources, source).slice(0, MOST_COMPOSED);
  const learned = options.filter(({ origin }) => origin === 'learned');
  // A part that the user chose outranks a learned whole that has it otherwise.
  const chosen = compositions
    .slice(0, 1)
    .filter(({ firmParts }) => learned[0] && firmParts.some((part) => !holds(learned[0].target, part)));
  return [
    ...new Set([...chosen.map(asOption), ...learned, ...compositions.map(asOption), ...options]),
  ].filter(({ target }, i, all) => all.findIndex((other) => other.target === target) === i);
}

export function openSuggester(db: Db, context: TermContext): Suggester {
  const sources: Sources = {
    language: languages[context.lang],
    model: phraseModel(db),
    lookUp: remember((key) => lookUpInDocument(db, context, key)),
  };
  return { ...sources, suggest: remember((source) => rankOptions(sources, source)) };
}

/**
 * The English for a source term, best first: this document's, approved, from the user's dictionaries, learned,
 * then composed from its parts or from the bundled dictionary. For many terms, use `openSuggester`.
 */
export const suggestTerm = (db: Db, context: TermContext, source: string): TermOption[] =>
  openSuggester(db, context).suggest(source);
