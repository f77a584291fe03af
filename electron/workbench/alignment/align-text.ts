import type { AlignedSpans, SourceLang } from '../../../shared/text.ts';
import { alignSegments } from '../../engine/sentences/align.ts';
import { isPaired } from '../../engine/sentences/bead.ts';
import {
  clausePassages,
  type Passage,
  type SegmentAligner,
  sentencePassages,
  spanOver,
} from '../../engine/sentences/passages.ts';
import { languages } from '../../engine/text/language.ts';
import type { Db } from '../store/db.ts';
import { workspaceLexicon } from './workspace-lexicon.ts';

export const segmentAligner =
  (db: Db, lang: SourceLang): SegmentAligner =>
  (source, target) =>
    alignSegments(languages[lang], workspaceLexicon(db, lang), source, target);

const pairedSpans = (passages: Passage[]): AlignedSpans[] =>
  passages
    .filter(isPaired)
    .map(({ source, target, confidence }) => ({
      source: spanOver(source),
      target: spanOver(target),
      confidence,
    }));

/** The units that a text gives the memory: whole source sentences with their English. Omissions give none. */
export const alignSentences = (db: Db, lang: SourceLang, source: string, target: string) =>
  pairedSpans(sentencePassages(languages[lang], segmentAligner(db, lang), { source, target }));

/** The clauses of one unit, for the learners. */
export const alignClauses = (db: Db, lang: SourceLang, source: string, target: string) =>
  pairedSpans(clausePassages(languages[lang], segmentAligner(db, lang), { source, target }));
