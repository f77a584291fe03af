import type { TermHit, TermLink, TermOption } from '../../../shared/terms.ts';
import { contains, overlaps, type Span } from '../../../shared/text.ts';
import { english } from '../text/english.ts';
import type { SourceLanguage } from '../text/language.ts';
import type { Token } from '../text/token.ts';
import { inRun, type Run, type TokenPair } from './knowledge.ts';
import { englishNames, signAt, sourceRuns } from './noun-phrases.ts';
import { findPhrase, wordsOf } from './phrases.ts';
import type { DraftLink } from './word-linker.ts';

export interface TermClues {
  /** The source's terms that have a known translation. */
  known: readonly TermHit[];
  links: readonly DraftLink[];
  /** The English keys that the source text in `span` must never be linked to. */
  barred(span: Span): ReadonlySet<string>;
}

interface Proposal extends TermLink {
  words: Run;
  /** Of two that overlap, the higher wins, then the longer, then the one that more word links support. */
  rank: number;
  support: number;
}

const RANK = { approved: 2, usual: 1, unlinked: 0 };
/** Word links count for 1 each. */
const SAME_SIGN_SUPPORT = 10;

const spanOf = (tokens: readonly Token[], { start, end }: Run): Span => ({
  start: tokens[start].start,
  end: tokens[end - 1].end,
});
const length = ({ start, end }: Span) => end - start;

/** Where the English has the phrase, or ends in a beginning of it that has reached its last word. */
function occurrences(keys: readonly string[], { target }: TermOption): Run[] {
  const phrase = wordsOf(english.key(target));
  const typed = keys.at(-1)!;
  const isHalfTyped = phrase.length > 1 && phrase.at(-1)?.startsWith(typed);
  return findPhrase(isHalfTyped ? keys.with(-1, phrase.at(-1)!) : keys, phrase, '-');
}

function knownTerms({ source, target }: TokenPair, { known, links }: TermClues): Proposal[] {
  const keys = target.map(({ key }) => english.singular(key));
  return known.flatMap((hit) => {
    const span = { start: hit.start, end: hit.end };
    const own = links.filter(({ link: [i] }) => overlaps(source[i], span));
    const sign = signAt(source, source.findLastIndex((token) => token.start < hit.end) + 1);
    return hit.options.flatMap((option) =>
      occurrences(keys, option).flatMap((words): Proposal[] => {
        const otherSign = signAt(target, words.end);
        if (sign && otherSign && sign !== otherSign && own.some(({ link }) => !inRun(words, link[1])))
          return [];
        const support =
          own.filter(({ link: [, j] }) => inRun(words, j)).length +
          (sign && sign === otherSign ? SAME_SIGN_SUPPORT : 0);
        if (support === 0 && option.origin === 'dictionary') return [];
        const rank = option.origin === 'approved' ? RANK.approved : support > 0 ? RANK.usual : RANK.unlinked;
        return [{ source: span, target: spanOf(target, words), words, rank, support }];
      }),
    );
  });
}

/** Each English noun phrase with the source words that its sign or its words point to. */
function foundTerms(
  language: SourceLanguage,
  { source, target }: TokenPair,
  { links }: TermClues,
): Proposal[] {
  const runs = sourceRuns(language, source);
  const linkedElsewhere = (i: number, words: Run) => {
    const own = links.filter(({ link, grounded }) => grounded && link[0] === i);
    return own.length > 0 && !own.some(({ link }) => inRun(words, link[1]));
  };
  return englishNames(target).flatMap((name) => {
    const sign = signAt(target, name.end);
    return runs.flatMap((run): Proposal[] => {
      const inside = links.filter(({ link: [i, j] }) => inRun(run, i) && inRun(name, j));
      const hasSign = sign !== undefined && sign === signAt(source, run.end);
      if (!hasSign && !inside.some(({ grounded }) => grounded)) return [];
      const linked = inside.map(({ link: [i] }) => i);
      const end = hasSign ? run.end : Math.max(...linked) + 1;
      let start = Math.min(end - 1, ...linked);
      // A word of one character is mostly a piece of the name beside it; a longer one needs a link to join.
      const joins = (i: number) =>
        !linkedElsewhere(i, name) &&
        (linked.length === 0 || (source[i].key.length === 1 && source[i].pos === 'noun'));
      while (start > run.start && joins(start - 1)) start--;
      const words = { ...name };
      const belongsElsewhere = (j: number) => {
        const own = links.filter(({ link }) => link[1] === j);
        return own.some(({ grounded }) => grounded) && !own.some(({ link: [i] }) => i >= start && i < end);
      };
      for (let j = name.start; j < name.end - 1; j++) if (belongsElsewhere(j)) words.start = j + 1;
      if (target[words.start].key === '-') words.start++;
      if (words.start === words.end || (!hasSign && belongsElsewhere(name.end - 1))) return [];
      const span = spanOf(source, { start, end });
      if (!hasSign && length(span) < 2) return [];
      const support = inside.length + (hasSign ? SAME_SIGN_SUPPORT : 0);
      return [{ source: span, target: spanOf(target, words), words, rank: RANK.usual, support }];
    });
  });
}

/** Pairs whole terms of the source with their English, in source order and never overlapping. */
export function pairTerms(language: SourceLanguage, pair: TokenPair, clues: TermClues): TermLink[] {
  if (pair.target.length === 0) return [];
  const keyOf = ({ start, end }: Run) =>
    english.key(
      pair.target
        .slice(start, end)
        .map(({ key }) => key)
        .join(' '),
    );
  const known = knownTerms(pair, clues);
  // The same source words in a known translation are better evidence than the bounds of a noun phrase.
  const found = foundTerms(language, pair, clues).filter(
    (term) =>
      !known.some(
        ({ source, target, support }) =>
          support > 0 && contains(source, term.source) && contains(target, term.target),
      ),
  );
  const hasSign = ({ support }: Proposal) => Number(support >= SAME_SIGN_SUPPORT);
  const proposals = [...known, ...found].sort(
    (a, b) =>
      b.rank - a.rank ||
      hasSign(b) - hasSign(a) ||
      length(b.source) - length(a.source) ||
      b.support - a.support ||
      length(b.target) - length(a.target),
  );
  const chosen: TermLink[] = [];
  for (const { source, target, words } of proposals) {
    if (chosen.some((link) => overlaps(link.source, source) || overlaps(link.target, target))) continue;
    if (!clues.barred(source).has(keyOf(words))) chosen.push({ source, target });
  }
  return chosen.sort((a, b) => a.source.start - b.source.start);
}
