import { indefiniteArticle, INDEFINITE_ARTICLE_AT_END } from '../../../shared/articles.ts';
import { openSlot } from '../../../shared/markup.ts';
import type { Span } from '../../../shared/text.ts';
import { isPlural, toPlural } from '../languages/en/number.ts';

/** The English for a source term, or undefined where none is known. */
export type Translate = (source: string) => string | undefined;

export interface Replacement extends Span {
  text: string;
}

/** English with the places that were put into it. */
export interface Rewritten {
  target: string;
  filledSlots: Span[];
}

export const capitalise = (text: string) => text.replace(/^[a-z](?![A-Z])/, (letter) => letter.toUpperCase());

/** The English for `source` with the number and capitals of `model`, or an open slot. */
export function termLike(model: string, source: string, translate: Translate): string {
  const term = translate(source);
  if (term === undefined) return openSlot(source);
  const inflected = isPlural(model) ? toPlural(term) : term;
  if (/^[A-Z][a-z]+(?:[ -][A-Z][a-z]+)+$/.test(model)) return inflected.replace(/[^ -]+/g, capitalise);
  return /^[A-Z][a-z]/.test(model) ? capitalise(inflected) : inflected;
}

/** Applies replacements that do not overlap, and mends "a" or "an" before each. */
export function rewrite(text: string, replacements: readonly Replacement[]): Rewritten {
  const filledSlots: Span[] = [];
  const inCapitals = /[A-Z]{3}/.test(text) && !/[a-z]/.test(text);
  let [target, done] = ['', 0];
  for (const { start, end, text: words } of replacements.toSorted((a, b) => a.start - b.start)) {
    target += text.slice(done, start).replace(INDEFINITE_ARTICLE_AT_END, (whole, article: string) => {
      if (!/^\w/.test(words)) return whole;
      return `${article[0]}${indefiniteArticle(words).slice(1)} `;
    });
    filledSlots.push({ start: target.length, end: (target += words).length });
    done = end;
  }
  target += text.slice(done);
  return {
    target: inCapitals ? target.replace(/[a-z]/g, (letter) => letter.toUpperCase()) : target,
    filledSlots,
  };
}

/** Where a span that no replacement touched has moved to. */
export function afterRewriting(
  span: Span,
  replacements: readonly Replacement[],
  { filledSlots }: Rewritten,
): Span {
  const before = replacements.filter(({ end }) => end <= span.start);
  const shift =
    before.length && filledSlots[before.length - 1].end - Math.max(...before.map(({ end }) => end));
  return { start: span.start + shift, end: span.end + shift };
}
