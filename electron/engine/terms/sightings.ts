import type { MiningMethod } from '../../../shared/mining.ts';
import { type Span, textAt } from '../../../shared/text.ts';
import { english } from '../languages/en/index.ts';
import type { Lesson } from '../text/lesson.ts';
import { keyOf, spanOf } from './mined-clause.ts';
import type { NamedPlace } from './sign-pairs.ts';

export interface FoundTerm extends Span {
  key: string;
}

/** A pair in one sentence. A sentence counts once for a pair, however often it has it. */
export interface Sighting {
  lesson: Lesson;
  source: FoundTerm;
  target: FoundTerm;
  methods: MiningMethod[];
  /** The chance that the pair is right, by this sentence alone. */
  chance: number;
  /** 1 / max(m, n), where the clause has m source and n English candidates. */
  fraction: number;
}

export function foundTerm({ minedClause, range }: NamedPlace, side: 'source' | 'target'): FoundTerm {
  const { start, end } = spanOf(minedClause[side], range);
  return { start, end, key: keyOf(minedClause[side], range) };
}

const lowerCase = (word: string) => word.toLowerCase();

/** Takes off the capitals that belong to the sentence or the title, and not to the term. */
function withOwnCapitals(text: string, span: Span): string {
  const term = textAt(text, span);
  if (!/[a-z]/.test(text)) return term.replace(/\b[A-Z]{4,}\b/g, lowerCase);
  if (!/(?:^|\s)[a-z]{5}/.test(text) && /\s[A-Z][a-z]/.test(text))
    return term.replace(/\b[A-Z][a-z]+\b/g, lowerCase);
  const startsSentence = /(?:^|[.:;!?])\s*$/.test(text.slice(Math.max(0, span.start - 8), span.start));
  return startsSentence ? term.replace(/^[A-Z][a-z]+\b/, lowerCase) : term;
}

/** Keeps the capitals of LEDs, and keeps the plural where the singular would have another key. */
function singularAsWritten(word: string): string {
  const key = english.singular(word.toLowerCase());
  if (english.singular(key) !== key) return word;
  return word.toLowerCase().startsWith(key) ? word.slice(0, key.length) : /^[a-z]+$/.test(word) ? key : word;
}

/** An English term as a glossary would list it. */
export const citationForm = (text: string, span: Span) =>
  withOwnCapitals(text, span)
    .replace(/\s+/g, ' ')
    .replace(/(?<=^|[ -])(?:[A-Z]?[a-z]+|[A-Z]{2,}s)$/, singularAsWritten);
