import type { Match } from '../../../../shared/memory.ts';
import { languages } from '../../../engine/languages/index.ts';
import { type Draft, draftSegment } from '../../../engine/translation/draft.ts';
import { parsers } from '../../../engine/translation/parsers.ts';
import { surroundingsOf } from '../../../engine/translation/surroundings.ts';
import type { Lexis } from '../../../engine/languages/common/parsing.ts';
import type { Term } from '../../../engine/languages/en/realise.ts';
import { hasCjk } from '../../../engine/text/scripts.ts';
import { openLexis } from '../../../engine/translation/lexis.ts';
import { describeTerm } from '../../../engine/translation/terms.ts';
import { starterVocabulary } from '../../data/vocabulary/starter-files.ts';
import { signFinder, withSignFirst } from '../terms/sign-names.ts';
import { openSuggester, type Suggester } from '../terms/suggest.ts';
import { narrow } from '../../../engine/text/narrow.ts';
import type { Matcher, MatchQuery } from './matcher.ts';

const lexes = new WeakMap<Suggester, Lexis>();

/** The words and names that drafts are made of. A name has the English that the Terms panel offers first. */
export function wordsFor(matcher: Matcher) {
  const { db, lang, documentId } = matcher;
  const suggester = openSuggester(db, matcher);
  const vocabulary = starterVocabulary(lang);
  if (!lexes.has(suggester)) lexes.set(suggester, openLexis(suggester, vocabulary));
  const partsWithSign = documentId && signFinder(db, documentId, suggester.language);
  function term({ source }: { source: string }, signs = ''): Term | undefined {
    if (!hasCjk(source)) return { english: narrow(source), guessed: false, mass: false };
    const named = { source, signs: signs.match(/[^(),; ]+/g) ?? [], options: suggester.suggest(source) };
    const option = (partsWithSign ? withSignFirst(partsWithSign, suggester, named) : named.options).at(0);
    return option && describeTerm(suggester, vocabulary, source, option);
  }
  return { lexis: lexes.get(suggester)!, term };
}

/** The parser's draft of a segment, where its language has a parser. */
export function draftWhole(matcher: Matcher, { source, previousSource = '' }: MatchQuery): Draft | undefined {
  const [parser, language] = [parsers[matcher.lang], languages[matcher.lang]];
  if (!parser) return undefined;
  const surroundings = surroundingsOf(
    language,
    matcher.documentKeys(),
    language.key(source),
    language.key(previousSource),
  );
  const knowledge = { language, templates: matcher.templates, ...wordsFor(matcher) };
  return draftSegment(knowledge, parser, source, surroundings);
}

export const draftAsMatch = (source: string, { target, words, confidence }: Draft): Match => ({
  kind: 'assembled',
  score: 0,
  source,
  target,
  sourceChanges: [],
  queryChanges: [],
  filledSlots: [],
  confidence,
  guesses: words.filter(({ guessed }) => guessed).map(({ start, end }) => ({ start, end })),
});
