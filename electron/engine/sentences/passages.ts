import { type Span, textAt } from '../../../shared/text.ts';
import type { SourceLanguage } from '../text/language.ts';
import { type Bead, isPaired } from './bead.ts';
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

/** The English inside `span`, cut again. */
function cutEnglish(text: string, span: Span, grain: Grain): Span[] {
  return splitEnglish(textAt(text, span), grain).map(({ start, end }) => ({
    start: span.start + start,
    end: span.start + end,
  }));
}

interface Texts {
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

const SURE_CUT = 0.8;

/** Gives each of several source sentences its own English, where that can surely be cut at a comma. */
function separateSentences(align: SegmentAligner, texts: Texts, passage: Passage): Passage[] {
  if (passage.source.length < 2 || passage.target.length === 0) return [passage];
  const clauses = cutEnglish(texts.target, spanOver(passage.target), 'clause');
  if (clauses.length === passage.target.length) return [passage];
  const parts = alignSpans(align, texts, passage.source, clauses);
  if (!parts.every((part) => isPaired(part) && part.confidence >= SURE_CUT)) return [passage];
  return parts.map(({ source, target, confidence }) => ({
    source,
    target: cutEnglish(texts.target, spanOver(target), 'sentence'),
    confidence: Math.min(confidence, passage.confidence),
  }));
}

/** Whole source sentences, as a new document would be cut, with their English: several sentences or part of one. */
export function sentencePassages(language: SourceLanguage, align: SegmentAligner, texts: Texts): Passage[] {
  const [source, target] = [
    splitSource(language, texts.source, 'sentence'),
    splitEnglish(texts.target, 'sentence'),
  ];
  return alignSpans(align, texts, source, target).flatMap((passage) =>
    separateSentences(align, texts, passage),
  );
}

/** The clauses of two texts that are known to translate each other. */
export function clausePassages(language: SourceLanguage, align: SegmentAligner, texts: Texts): Passage[] {
  const [source, target] = [
    splitSource(language, texts.source, 'clause'),
    splitEnglish(texts.target, 'clause'),
  ];
  const whole = [{ source, target, confidence: 1 }];
  if (source.length < 2 || target.length < 2) return whole;
  const passages = alignSpans(align, texts, source, target);
  return passages.some(isPaired) ? passages : whole;
}
