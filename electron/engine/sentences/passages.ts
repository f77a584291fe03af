import { DOUBTFUL_BELOW, isPaired } from '../../../shared/alignment.ts';
import { type Span, textAt } from '../../../shared/text.ts';
import type { SourceLanguage } from '../languages/index.ts';
import type { Bead } from './bead.ts';
import { CLAIM_HEADING, isLabel, LEADING_LABEL } from '../languages/labels.ts';
import { type Grain, splitEnglish, splitSource } from './split.ts';

/** A bead, with its segments as spans of the two texts. */
export interface Passage {
  source: Span[];
  target: Span[];
  confidence: number;
}

export type SegmentAligner = (source: string[], target: string[]) => Bead[];

export const spanOver = (spans: readonly Span[]): Span => ({
  start: spans[0].start,
  end: spans[spans.length - 1].end,
});

/** A paragraph or claim number is aligned as part of the sentence that it opens. */
function withLabelsJoined(text: string, spans: readonly Span[]): Span[] {
  const joined: Span[] = [];
  let afterLabel = false;
  for (const span of spans) {
    const label = isLabel(textAt(text, span));
    joined.push(afterLabel && !label ? spanOver([joined.pop()!, span]) : span);
    afterLabel = label;
  }
  return joined;
}

export const cutTexts = (language: SourceLanguage, { source, target }: Texts, grain: Grain) => ({
  source: withLabelsJoined(source, splitSource(language, source, grain)),
  target: withLabelsJoined(target, splitEnglish(target, grain)),
});

/** The lengths of the numbers that open a pair. They stay out of the memory, since they drift and never recur. */
export function labelLengths({ source, target }: Texts): Record<keyof Texts, number> {
  const label = LEADING_LABEL.exec(source)?.[0] ?? '';
  const english =
    LEADING_LABEL.exec(target) ?? (CLAIM_HEADING.test(label) ? /^\d+\s*\.\s*/.exec(target) : null);
  return { source: label.length, target: english?.[0].length ?? 0 };
}

/** The English inside `span`, cut again. */
function cutEnglish(text: string, span: Span, grain: Grain): Span[] {
  const inside = textAt(text, span);
  return withLabelsJoined(inside, splitEnglish(inside, grain)).map(({ start, end }) => ({
    start: span.start + start,
    end: span.start + end,
  }));
}

export interface Texts {
  source: string;
  target: string;
}

function alignSpans(align: SegmentAligner, texts: Texts, source: Span[], target: Span[]): Passage[] {
  const beads = align(
    source.map((span) => textAt(texts.source, span)),
    target.map((span) => textAt(texts.target, span)),
  );
  return beads.map((bead) => ({
    source: bead.source.map((i) => source[i]),
    target: bead.target.map((j) => target[j]),
    confidence: bead.confidence,
  }));
}

/** Gives each of several source sentences its own English, where that can surely be cut at a comma. */
function separateSentences(align: SegmentAligner, texts: Texts, passage: Passage): Passage[] {
  if (passage.source.length < 2 || passage.target.length === 0) return [passage];
  const clauses = cutEnglish(texts.target, spanOver(passage.target), 'clause');
  if (clauses.length === passage.target.length) return [passage];
  const parts = alignSpans(align, texts, passage.source, clauses);
  if (!parts.every((part) => isPaired(part) && part.confidence >= DOUBTFUL_BELOW)) return [passage];
  return parts.map(({ source, target, confidence }) => ({
    source,
    target: cutEnglish(texts.target, spanOver(target), 'sentence'),
    confidence: Math.min(confidence, passage.confidence),
  }));
}

/** Whole source sentences, as a new document would be cut, with their English: several sentences or part of one. */
export function sentencePassages(language: SourceLanguage, align: SegmentAligner, texts: Texts): Passage[] {
  const { source, target } = cutTexts(language, texts, 'sentence');
  return alignSpans(align, texts, source, target).flatMap((passage) =>
    separateSentences(align, texts, passage),
  );
}

/** The clauses of two texts that are known to translate each other. */
export function clausePassages(language: SourceLanguage, align: SegmentAligner, texts: Texts): Passage[] {
  const { source, target } = cutTexts(language, texts, 'clause');
  const whole = [{ source, target, confidence: 1 }];
  if (source.length < 2 || target.length < 2) return whole;
  const passages = alignSpans(align, texts, source, target);
  return passages.some(isPaired) ? passages : whole;
}
