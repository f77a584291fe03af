import { isDeepStrictEqual } from 'node:util';
import { type AlignmentRow, isPaired, SIDES, type Splice } from '../../../../shared/alignment.ts';
import { type SourceLang, type Span, textAt } from '../../../../shared/text.ts';
import type { AlignOptions } from '../../../engine/sentences/align.ts';
import { sentencePassages, type Texts } from '../../../engine/sentences/passages.ts';
import { languages } from '../../../engine/languages/index.ts';
import type { Db } from '../../store/db.ts';
import { segmentAligner } from '../../models/sentences/align-text.ts';
import { getAlignment, openAlignment } from './alignments.ts';

/** A paragraph number may stand on the line above its sentence. */
const linesAt = (text: string, spans: readonly Span[]) =>
  spans.map((span) => textAt(text, span).replace(/\s*[\r\n]\s*/g, ' '));

/** All of both texts, omissions too. */
export function alignIntoRows(db: Db, lang: SourceLang, texts: Texts, options: AlignOptions): AlignmentRow[] {
  return sentencePassages(languages[lang], segmentAligner(db, lang, options), texts).map((passage) => ({
    source: linesAt(texts.source, passage.source),
    target: linesAt(texts.target, passage.target),
    confidence: Math.floor(passage.confidence * 100) / 100,
    pinned: false,
  }));
}

const lettersOf = (sentences: readonly string[]) => sentences.join('').replace(/\s/g, '').length;

/** A pinned omission ties down nothing on the other side, so the rows around it are aligned together. */
function realignStretch(
  stretch: readonly AlignmentRow[],
  align: (texts: Texts) => AlignmentRow[],
): AlignmentRow[] {
  const free = stretch.filter(({ pinned }) => !pinned);
  const [source, target] = SIDES.map((side) => free.flatMap((row) => row[side]).join('\n'));
  const aligned = free.length > 0 ? align({ source, target }) : [];
  const rows: AlignmentRow[] = [];
  // Letters of each side that came before this point and are not placed yet.
  const due = { source: 0, target: 0 };
  let next = 0;
  for (const row of stretch) {
    if (!row.pinned) {
      for (const side of SIDES) due[side] += lettersOf(row[side]);
      continue;
    }
    for (
      const own = row.source.length > 0 ? 'source' : 'target';
      due[own] > 0 && next < aligned.length;
      next++
    ) {
      rows.push(aligned[next]);
      for (const side of SIDES) due[side] -= lettersOf(aligned[next][side]);
    }
    rows.push(row);
  }
  return rows.concat(aligned.slice(next));
}

function spliceBetween(before: readonly AlignmentRow[], after: readonly AlignmentRow[]): Splice {
  const shorter = Math.min(before.length, after.length);
  let [at, tail] = [0, 0];
  while (at < shorter && isDeepStrictEqual(before[at], after[at])) at++;
  while (at + tail < shorter && isDeepStrictEqual(before.at(-1 - tail), after.at(-1 - tail))) tail++;
  return {
    at,
    removed: before.slice(at, before.length - tail),
    inserted: after.slice(at, after.length - tail),
  };
}

/** The edit that aligns again whatever lies between the pinned pairs. */
export function realign(db: Db, alignmentId: number): Splice {
  const { lang, method } = getAlignment(db, alignmentId);
  const { rows } = openAlignment(db, alignmentId);
  const parts: AlignmentRow[][] = [];
  let start = 0;
  for (let end = 0; end <= rows.length; end++) {
    if (end < rows.length && !(rows[end].pinned && isPaired(rows[end]))) continue;
    parts.push(
      realignStretch(rows.slice(start, end), (texts) => alignIntoRows(db, lang, texts, { method })),
      rows.slice(end, end + 1),
    );
    start = end + 1;
  }
  return spliceBetween(rows, parts.flat());
}
