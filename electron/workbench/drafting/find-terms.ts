import type { FoundTerm } from '../../../shared/drafting.ts';
import type { TermOption } from '../../../shared/terms.ts';
import { type Span, textAt } from '../../../shared/text.ts';
import { chooseTermSpans, type KnownSpan } from '../../engine/drafting/term-spans.ts';
import { storedKeysAt, type TermContext } from '../lexicon/look-up.ts';
import type { Db } from '../store/db.ts';
import { openSuggester, type Suggester } from './suggest.ts';

const LATIN_LETTER = /[a-z]/;
const DIGIT = /\d/;
/** The characters of a key: all but the spaces that `language.key` drops. */
const KEY_CHARACTER = /[^ ]|(?<=[a-z0-9]) (?= *[a-z0-9])/g;

function standingOf(options: readonly TermOption[]): KnownSpan['standing'] | undefined {
  const has = (origin: TermOption['origin']) => options.some((option) => option.origin === origin);
  if (has('approved')) return 'own';
  if (has('glossary')) return 'glossary';
  return has('document') || has('learned') ? 'learned' : undefined;
}

/** Every stored term in the text, wherever the segmenter would cut, but never inside a Latin word or a number. */
export function knownSpans(db: Db, suggester: Suggester, source: string): KnownSpan[] {
  const { language } = suggester;
  const folded = language.fold(source);
  const places = Array.from(folded.text.matchAll(KEY_CHARACTER), ({ index }) => index);
  const text = places.map((place) => folded.text[place]).join('');
  const isCut = (at: number) =>
    [LATIN_LETTER, DIGIT].some((kind) => kind.test(text[at - 1] ?? '') && kind.test(text[at] ?? ''));
  return places.flatMap((place, start) =>
    (isCut(start) ? [] : storedKeysAt(db, language.code, text, start)).flatMap((key) => {
      const end = start + key.length;
      const standing = isCut(end) ? undefined : standingOf(suggester.lookUp(key).options);
      return standing ? [{ ...folded.original(place, places[end - 1] + 1), standing }] : [];
    }),
  );
}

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
  return chooseTermSpans(language, language.tokenize(source), knownSpans(db, suggester, source))
    .map(({ signs, within, ...span }) => ({ ...hitAt(span), signs, within: within.map(hitAt) }))
    .filter(({ options, signs, within }) => options.length + signs.length + within.length > 0);
}
