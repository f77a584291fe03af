import { Completer } from '../../../engine/drafting/completion/completer.ts';
import { wordsOf } from '../../../engine/drafting/pieces.ts';
import { openMatcher } from '../matches/matcher.ts';
import { rankMatches } from '../matches/matches.ts';
import { findTerms, storedTermsIn } from '../terms/find-terms.ts';
import { openSuggester } from '../terms/suggest.ts';
import type { TermContext } from '../../data/lexicon/look-up.ts';
import type { Db } from '../../store/db.ts';
import { cachedUntilChanged } from '../../store/revisions.ts';

export interface CompletionRequest extends TermContext {
  source: string;
  /** The English before the caret. */
  typed: string;
}

/** Longer text is no segment that anyone types a translation of. */
const LONGEST_SOURCE = 3000;
/** A looser match takes time to repair, and foretells no more than its phrases do. */
const CLOSE_MATCH = 80;
const MATCHES_FOLLOWED = 1;

export function openCompleter(db: Db, context: TermContext, source: string): Completer {
  const suggester = openSuggester(db, context);
  const stored = storedTermsIn(suggester, source);
  return new Completer(suggester, {
    source,
    terms: findTerms(db, context, source, suggester).flatMap((term) => [term, ...term.within]),
    scripts: rankMatches(
      openMatcher(db, context, { threshold: CLOSE_MATCH }),
      { source },
      MATCHES_FOLLOWED,
    ).map(({ kind, score, target, doubtful }) => ({
      words: wordsOf(target),
      trust: kind === 'assembled' || kind === 'template' || doubtful ? 0 : (score / 100) ** 2,
    })),
    barred: new Set(stored.flatMap(({ key }) => [...suggester.lookUp(key).barred])),
  });
}

const keptCompleter = cachedUntilChanged(
  ['lexicon', 'steps', 'imports', 'new units', 'mined counts', 'phrases', 'words'],
  openCompleter,
);

/** The text that Tab would add, or nothing. The work on a source is kept until another is asked about. */
export function complete(db: Db, { lang, documentId, source, typed }: CompletionRequest): string {
  if (source.length > LONGEST_SOURCE || typed.length > 5 * LONGEST_SOURCE) return '';
  return keptCompleter(db, { lang, documentId }, source).complete(typed);
}
