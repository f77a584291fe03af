import type { MiningMethod } from '../../../shared/mining.ts';
import { type Span, textAt } from '../../../shared/text.ts';
import { english } from '../text/english.ts';
import type { Lesson } from '../text/lesson.ts';
import { keyOf, spanOf } from './passage.ts';
import type { NamedPlace } from './sign-pairs.ts';

export interface FoundTerm extends Span {
  key: string;
}

/** A pair in one sentence. A sentence counts once for a pair, however often it has it. */
export interface Finding {
  lesson: Lesson;
  source: FoundTerm;
  target: FoundTerm;
  methods: MiningMethod[];
  /** The chance that the pair is right, by this sentence alone. */
  chance: number;
  /** 1 / max(m, n), where the clause has m source and n English candidates. */
  fraction: number;
}

export const foundTerm = ({ passage, range }: NamedPlace, side: 'source' | 'target'): FoundTerm => ({
  ...spanOf(passage[side], range),
  key: keyOf(passage[side], range),
});

/** An English term as a glossary would list it: singular, and without the capital of a sentence or a title. */
export function citationForm(text: string, span: Span): string {
  const term = textAt(text, span).replace(/\s+/g, ' ');
  const capitalised = !/[a-z]/.test(text)
    ? /[A-Z]+/g
    : /(?:^|[.:;!?]\s*)$/.test(text.slice(0, span.start))
      ? /^[A-Z][a-z]+/
      : undefined;
  const isTitleCase = !/(?:^|\s)[a-z]{5}/.test(text);
  return term
    .replace(isTitleCase && /[a-z]/.test(text) ? /\b[A-Z][a-z]+\b/g : (capitalised ?? /$^/), (word) =>
      word.toLowerCase(),
    )
    .replace(/\b[a-z]+$/, english.singular)
    .replace(/(?<=\b[A-Z]{2,})s$/, '');
}
