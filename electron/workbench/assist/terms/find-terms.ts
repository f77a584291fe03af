import type { FoundTerm } from '../../../../shared/drafting.ts';
import type { TermOption } from '../../../../shared/terms.ts';
import { overlaps, type Span, textAt } from '../../../../shared/text.ts';
import { inPieces } from '../../../engine/drafting/long-text.ts';
import { chooseTermSpans, type KnownSpan } from '../../../engine/drafting/term-spans.ts';
import { canStartTerm } from '../../../engine/terms/whole-terms.ts';
import { piecesOf, spotTerms } from '../../../engine/text/spot-terms.ts';
import type { Token } from '../../../engine/text/token.ts';
import type { TermContext } from '../../data/lexicon/look-up.ts';
import type { Db } from '../../store/db.ts';
import { signFinder, withSignFirst } from './sign-names.ts';
import { openSuggester, type Suggester } from './suggest.ts';

function standingOf(options: readonly TermOption[]): KnownSpan['standing'] | undefined {
  const has = (origin: TermOption['origin']) => options.some((option) => option.origin === origin);
  if (has('approved')) return 'own';
  if (has('glossary')) return 'glossary';
  if (has('document') || has('learned')) return 'learned';
  return options.some(({ origin, dictionary }) => origin === 'starter' || dictionary) ? 'listed' : undefined;
}

/** Every whole stored term in the text, wherever the segmenter would cut, but never inside a Latin word or a number. */
export const storedTermsIn = (
  { language, storedKeys }: Suggester,
  source: string,
): (Span & { key: string })[] =>
  spotTerms(piecesOf(language, source), storedKeys)
    .filter(({ start }) => canStartTerm(language, source, start))
    .map(({ start, end, key }) => ({ start, end, key }));

/** A verb is found in any inflection, and named in its dictionary form. */
const verbsOf = (suggester: Suggester, tokens: readonly Token[]): FoundTerm[] =>
  (suggester.language.wordForms?.verbsIn(tokens) ?? []).flatMap(({ key, ...span }) => {
    const nouns = suggester.vocabulary
      .senses(key)
      .flatMap(({ pos, noun, english }) =>
        pos === 'verb' ? noun.filter((each) => !english.includes(each)) : [],
      );
    const options = suggester
      .lookUp(key)
      .options.filter(({ origin, target }) => origin !== 'starter' || !nouns.includes(target));
    return standingOf(options) ? [{ ...span, source: key, options, signs: [], within: [], words: [] }] : [];
  });

/** The terms in a source segment, in order and never overlapping. A part name is there even with no English. */
export function findTerms(
  db: Db,
  context: TermContext,
  source: string,
  suggester = openSuggester(db, context),
): FoundTerm[] {
  const { language } = suggester;
  const hitAt = ({ start, end }: Span) => {
    const text = textAt(source, { start, end });
    return { start, end, source: text, options: suggester.suggest(text) };
  };
  const known = storedTermsIn(suggester, source).flatMap(({ key, ...span }) => {
    const standing = standingOf(suggester.lookUp(key).options);
    return standing ? [{ ...span, standing }] : [];
  });
  const partsWithSign = context.documentId && signFinder(db, context.documentId, language);
  const tokens = language.tokenize(source);
  const terms: FoundTerm[] = inPieces(tokens, known)
    .flatMap((piece) => chooseTermSpans(suggester, piece.tokens, piece.terms))
    .map(({ signs, within, words, ...span }) => {
      const hit = hitAt(span);
      if (partsWithSign) hit.options = withSignFirst(partsWithSign, suggester, { ...hit, signs });
      const isGuess = (hit.options.at(0)?.origin ?? 'composed') === 'composed';
      const others = words.filter((word) => !within.some((term) => overlaps(term, word)));
      const glossed = isGuess ? others.map(hitAt).filter(({ options }) => options.length > 0) : [];
      return { ...hit, signs, within: within.map(hitAt), words: glossed };
    })
    .flatMap((term) =>
      term.options.length + term.signs.length + term.within.length > 0
        ? [term]
        : term.words.map((word) => ({ ...word, signs: [], within: [], words: [] })),
    );
  const verbs = verbsOf(suggester, tokens).filter((verb) => !terms.some((term) => overlaps(term, verb)));
  return [...terms, ...verbs].sort((a, b) => a.start - b.start);
}
