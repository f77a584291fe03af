import type { Span } from '../../../shared/text.ts';
import type { Token } from '../text/token.ts';
import type { Grammar } from './grammar.ts';
import { findSigns } from './signs.ts';

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '【': '】', '〔': '〕' };
/** In tokens. A longer bracket is a remark, with words of its own. */
const LONGEST_BRACKET = 6;

/** Where a short bracket that opens at `from` closes, or -1. */
function bracketEnd(tokens: readonly Token[], from: number): number {
  const ahead = tokens.slice(from, from + LONGEST_BRACKET);
  const at = ahead.findIndex(({ key }) => key === CLOSERS[tokens[from].key]);
  return at < 0 ? -1 : from + at;
}

/**
 * The words by which a reviewer moves a term's ends, and the signs that it steps over. No mark is a word, and a short
 * bracket is one, so that (meth)acrylate is never cut inside it.
 */
export function boundarySteps(grammar: Grammar, tokens: readonly Token[]): { words: Span[]; signs: Span[] } {
  const groups = new Map(findSigns(grammar, tokens).map((group) => [group.from, group]));
  const steps = { words: [] as Span[], signs: [] as Span[] };
  for (let i = 0; i < tokens.length; i++) {
    const group = groups.get(i);
    const last = group ? group.to - 1 : Math.max(i, bracketEnd(tokens, i));
    const span = { start: tokens[i].start, end: tokens[last].end };
    // Step and formula numbers are no signs, and no part of a term either.
    const isLabel = last > i && tokens.slice(i, last).every(({ key }) => !/\p{L}{2}|\p{sc=Han}/u.test(key));
    if (group || isLabel) steps.signs.push(span);
    else if (last > i || tokens[i].pos !== 'punctuation') steps.words.push(span);
    i = last;
  }
  return steps;
}
