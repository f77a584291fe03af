import { isPaired } from '../../../../shared/alignment.ts';
import { type AlignedSpans, type SourceLang, textAt } from '../../../../shared/text.ts';
import { languages } from '../../../engine/languages/index.ts';
import { type AlignOptions, alignSegments } from '../../../engine/sentences/align.ts';
import {
  clausePassages,
  labelLengths,
  type Passage,
  type SegmentAligner,
  sentencePassages,
  spanOver,
  type Texts,
} from '../../../engine/sentences/passages.ts';
import type { Db } from '../../store/db.ts';
import { workspaceLexicon } from './aligner-terms.ts';

export const segmentAligner =
  (db: Db, lang: SourceLang, options?: AlignOptions): SegmentAligner =>
  (source, target) =>
    alignSegments(languages[lang], workspaceLexicon(db, lang), source, target, options);

const pairedSpans = (passages: Passage[]): AlignedSpans[] =>
  passages.filter(isPaired).map(({ source, target, confidence }) => ({
    source: spanOver(source),
    target: spanOver(target),
    confidence,
  }));

function withoutLabels(texts: Texts, { source, target, confidence }: AlignedSpans): AlignedSpans {
  const labels = labelLengths({ source: textAt(texts.source, source), target: textAt(texts.target, target) });
  return {
    source: { start: source.start + labels.source, end: source.end },
    target: { start: target.start + labels.target, end: target.end },
    confidence,
  };
}

/** The units that a text gives the memory: whole source sentences with their English. Omissions give none. */
export const alignSentences = (db: Db, lang: SourceLang, source: string, target: string) =>
  pairedSpans(sentencePassages(languages[lang], segmentAligner(db, lang), { source, target }))
    .map((spans) => withoutLabels({ source, target }, spans))
    .filter((unit) => unit.source.start < unit.source.end && unit.target.start < unit.target.end);

/** The clauses of one unit, for the learners. */
export const alignClauses = (db: Db, lang: SourceLang, source: string, target: string) =>
  pairedSpans(
    clausePassages(languages[lang], segmentAligner(db, lang, { checksNumbers: false }), { source, target }),
  );
