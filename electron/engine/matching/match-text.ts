import { contains, overlaps, type Span, textAt } from '../../../shared/text.ts';
import { EXPONENT, type FoldedText } from '../text/fold.ts';
import type { SourceLanguage } from '../languages/index.ts';
import type { Comparand, Variable } from './differences.ts';
import { possibleNames } from './names.ts';
import { numberSpans } from './symbols.ts';

/** A source segment with all in it that could be swapped. */
export interface MatchText extends Comparand {
  source: string;
  folded: FoldedText;
}

export const numbersIn = (folded: string): Variable[] =>
  numberSpans(folded).map(({ start, end }) => ({ kind: 'number', start, end }));

export const originalOf = ({ folded }: MatchText, { start, end }: Span) => folded.original(start, end);
export const writtenAt = (text: MatchText, span: Span) => textAt(text.source, originalOf(text, span));

/** `names` are spans of `source`. */
export function read(language: SourceLanguage, source: string, names: readonly Span[]): MatchText {
  const folded = language.fold(source);
  const [starts, ends] = [new Map<number, number>(), new Map<number, number>()];
  for (let i = 0; i < folded.text.length; i++) {
    const { start, end } = folded.original(i, i + 1);
    if (!starts.has(start)) starts.set(start, i);
    ends.set(end, i + 1);
  }
  const variables = names
    .filter(({ start, end }) => starts.has(start) && ends.has(end))
    .map(({ start, end }): Variable => ({ kind: 'name', start: starts.get(start)!, end: ends.get(end)! }));
  const exponents = new Set([...source.matchAll(EXPONENT)].flatMap(({ index }) => starts.get(index) ?? []));
  return { source, folded, text: folded.text, exponents, variables: [...variables, ...numbersIn(folded.text)] };
}

/** No reading reaches beyond the likely one, where it would take in a verb and hide a real difference. */
export function nounPhrases(language: SourceLanguage, source: string): Span[] {
  const names = possibleNames(language, language.tokenize(source));
  const likely = names.filter((name) => name.likely);
  return names.filter((name) => likely.every((other) => !overlaps(other, name) || contains(other, name)));
}

export const readQuery = (language: SourceLanguage, source: string) =>
  read(language, source, nounPhrases(language, source));

export const sameSpan = (a: Span, b: Span) => a.start === b.start && a.end === b.end;
