import type { Match } from '../../../../shared/memory.ts';
import type { Lexis } from '../../../engine/languages/common/parsing.ts';
import { languages } from '../../../engine/languages/index.ts';
import { type Draft, draftSegment } from '../../../engine/translation/draft.ts';
import { openLexis } from '../../../engine/translation/lexis.ts';
import { parsers } from '../../../engine/translation/parsers.ts';
import { surroundingsOf } from '../../../engine/translation/surroundings.ts';
import { openSuggester, type Suggester } from '../terms/suggest.ts';
import type { Matcher, MatchQuery } from './matcher.ts';

const lexes = new WeakMap<Suggester, Lexis>();

/** The parser's draft of a segment, where its language has a parser. */
export function draftWhole(matcher: Matcher, { source, previousSource = '' }: MatchQuery): Draft | undefined {
  const [parser, language] = [parsers[matcher.lang], languages[matcher.lang]];
  if (!parser) return undefined;
  const suggester = openSuggester(matcher.db, matcher);
  if (!lexes.has(suggester)) lexes.set(suggester, openLexis(suggester));
  return draftSegment(
    {
      language,
      lexis: lexes.get(suggester)!,
      templates: matcher.templates,
      term: (name, signs) => matcher.term(name.source, signs?.match(/[^(),; ]+/g) ?? []),
    },
    parser,
    source,
    surroundingsOf(language, matcher.documentKeys(), language.key(source), language.key(previousSource)),
  );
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
