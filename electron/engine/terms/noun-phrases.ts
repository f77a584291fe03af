import type { Span } from '../../../shared/text.ts';
import type { Token } from '../text/token.ts';
import { type Grammar, isOutsideTerms, type Role, type TokenRange } from './grammar.ts';
import { startScore } from './part-names.ts';

/** The stretches between the words that no term holds. */
export function openRuns(roles: readonly Role[]): TokenRange[] {
  const runs: TokenRange[] = [];
  for (let from = 0, to = 0; to <= roles.length; to++) {
    if (!isOutsideTerms(roles[to])) continue;
    if (to > from) runs.push({ from, to });
    from = to + 1;
  }
  return runs;
}

/** Candidate terms, by grammar alone: each run of content words, less the verbs and particles at its edges. */
export function findNounPhrases(
  grammar: Grammar,
  tokens: readonly Token[],
  roles: readonly Role[] = grammar.roles(tokens),
): (Span & TokenRange)[] {
  // An ambiguous word parts two phrases, unless it comes straight after an introducer (所述对向基板).
  const parted = roles.map((role, i) =>
    role === 'ambiguous' && roles[i - 1] !== 'introducer' ? 'break' : role,
  );
  const phrases: (Span & TokenRange)[] = [];
  for (let { from, to } of openRuns(parted)) {
    while (to > from && !(roles[to - 1] === 'word' && tokens[to - 1].pos !== 'adjective')) to--;
    while (from < to - 1 && startScore(tokens, roles, from) < 0 && roles[from] !== 'word') from++;
    if (to > from) phrases.push({ from, to, start: tokens[from].start, end: tokens[to - 1].end });
  }
  return phrases;
}
