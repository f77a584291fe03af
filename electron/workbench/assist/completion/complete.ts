import type { Match } from '../../../../shared/memory.ts';
import { Completer } from '../../../engine/drafting/completion/completer.ts';
import { wordsOf } from '../../../engine/drafting/pieces.ts';
import { openMatcher } from '../matches/matcher.ts';
import { rankMatches } from '../matches/matches.ts';
import { findTerms, storedTermsIn } from '../terms/find-terms.ts';
import { openSuggester } from '../terms/suggest.ts';
import type { TermContext } from '../../data/lexicon/look-up.ts';
import { latestOutsideDraft } from '../../data/documents/outside-drafts.ts';
import { aboutText } from '../../data/lexicon/term-context.ts';
import type { Db } from '../../store/db.ts';
import { cachedUntilChanged } from '../../store/revisions.ts';

export interface CompletionRequest extends TermContext {
  source: string;
  /** The English before the caret. */
  typed: string;
  /** The English after the caret. */
  following?: string;
  /** An outside translation to follow, in place of the one that the document keeps for this source. */
  draft?: string;
}

/** Longer text is no segment that anyone types a translation of. */
const LONGEST_SOURCE = 3000;
const LONGEST_ENGLISH = 5 * LONGEST_SOURCE;
/** A looser match takes time to repair, and foretells no more than its phrases do. */
const CLOSE_MATCH = 80;
const MATCHES_FOLLOWED = 1;

const isOwnDraft = ({ kind, doubtful }: Match) => kind === 'assembled' || kind === 'template' || doubtful;

export function openCompleter(db: Db, given: TermContext, source: string, outside?: string): Completer {
  const context = aboutText(given, source);
  const suggester = openSuggester(db, context);
  const stored = storedTermsIn(suggester, source);
  const matches = rankMatches(
    openMatcher(db, context, { threshold: CLOSE_MATCH }),
    { source },
    MATCHES_FOLLOWED,
  );
  return new Completer(suggester, {
    source,
    terms: findTerms(db, context, source, suggester).flatMap((term) => [term, ...term.within]),
    scripts: matches
      .filter((match) => !isOwnDraft(match))
      .map(({ score, target }) => ({ words: wordsOf(target), trust: (score / 100) ** 2 })),
    drafts: { own: matches.find(isOwnDraft)?.target, outside },
    barred: new Set(stored.flatMap(({ key }) => [...suggester.lookUp(key).barred])),
  });
}

const keptCompleter = cachedUntilChanged(
  ['lexicon', 'steps', 'imports', 'new units', 'mined counts', 'phrases', 'words'],
  openCompleter,
);

/** The text that Tab would add, or nothing. The work on a source is kept until another is asked about. */
export function complete(db: Db, request: CompletionRequest): string {
  const { lang, documentId, source, typed, following = '' } = request;
  if (source.length > LONGEST_SOURCE || typed.length + following.length > LONGEST_ENGLISH) return '';
  const draft = request.draft ?? (documentId ? latestOutsideDraft(db, documentId, source) : undefined);
  return keptCompleter(db, { lang, documentId }, source, draft?.slice(0, LONGEST_ENGLISH)).complete(
    typed,
    following,
  );
}
