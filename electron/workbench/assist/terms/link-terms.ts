import type { TermLink, TermOption } from '../../../../shared/terms.ts';
import { contains, textAt } from '../../../../shared/text.ts';
import { english } from '../../../engine/languages/en/index.ts';
import { languages } from '../../../engine/languages/index.ts';
import { findQuantities } from '../../../engine/notation/quantities.ts';
import { hasCjk } from '../../../engine/text/scripts.ts';
import { inStretches } from '../../../engine/terms/stretches.ts';
import { pairTerms } from '../../../engine/terms/term-links.ts';
import { storedTermsIn } from './find-terms.ts';
import { openSuggester } from './suggest.ts';
import type { TermContext } from '../../data/lexicon/look-up.ts';
import type { Db } from '../../store/db.ts';
import { wordLinker } from '../../models/words/link-words.ts';

const isStored = ({ origin, dictionary }: TermOption) =>
  origin !== 'starter' && (origin !== 'dictionary' || dictionary !== undefined);

/** The terms of a segment that its English, finished or not, translates. No two links overlap on either side. */
export function linkTerms(db: Db, context: TermContext, source: string, target: string): TermLink[] {
  if (!target.trim()) return [];
  const language = languages[context.lang];
  const stretches = inStretches({ source: language.tokenize(source), target: english.tokenize(target) });
  // Composed guesses, which take most of the time of finding terms, say nothing that word links do not.
  const suggester = openSuggester(db, context);
  const isNoun = (key: string) => suggester.vocabulary.senses(key).at(0)?.pos === 'noun' && key.length > 1;
  // One read transaction for the many small queries.
  const links = db.transaction(() => {
    const linker = wordLinker(db, context);
    const known = storedTermsIn(suggester, source).map(({ key, ...span }) => ({
      ...span,
      source: textAt(source, span),
      options: suggester.lookUp(key).options.filter((option) => isStored(option) || isNoun(key)),
    }));
    return stretches.flatMap((tokens) => {
      const stretch = { start: tokens.source[0].start, end: tokens.source.at(-1)!.end };
      return pairTerms(language, {
        source,
        target,
        tokens,
        links: linker.linkDraft(tokens),
        known: known.filter((term) => contains(stretch, term)),
        barred: (span) => suggester.lookUp(language.key(textAt(source, span))).barred,
      });
    });
  })();
  // A unit's symbol is no term, and beside another it is an error.
  const units = findQuantities(source, language.fold(source)).filter((unit) => !hasCjk(textAt(source, unit)));
  const starts = new Set(units.map(({ start }) => start));
  return links.filter((link) => !starts.has(link.source.start) || hasCjk(textAt(source, link.source)));
}
