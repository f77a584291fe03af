import * as z from 'zod';
import type { AlignmentMethod } from '../../../../shared/alignment.ts';
import { type SourceLang, textAt } from '../../../../shared/text.ts';
import { cutTexts } from '../../../engine/sentences/passages.ts';
import type { Grain } from '../../../engine/sentences/split.ts';
import { detectLanguage, languages } from '../../../engine/languages/index.ts';
import type { InputFile } from '../../../formats/base/files.ts';
import { readJsonLines } from '../../../formats/jsonl/json-lines.ts';
import type { Db } from '../../store/db.ts';
import { segmentAligner } from '../../models/sentences/align-text.ts';

const sideSchema = z.union([z.string(), z.array(z.string())], 'expected a string or an array of strings');
const recordSchema = z.object({
  id: z.union([z.string(), z.number()]),
  source: sideSchema,
  target: sideSchema,
});

export interface RecordOptions {
  method: AlignmentMethod;
  grain: Grain;
  sourceLang?: SourceLang;
  encoding?: string;
}

function alignRecord(
  db: Db,
  record: z.infer<typeof recordSchema>,
  { method, grain, sourceLang }: RecordOptions,
) {
  const lang = sourceLang ?? detectLanguage([record.source].flat().join(''));
  const textOf = (side: string | string[]) => (typeof side === 'string' ? side : '');
  const texts = { source: textOf(record.source), target: textOf(record.target) };
  const spans = cutTexts(languages[lang], texts, grain);
  const [source, target] = (['source', 'target'] as const).map((side) => {
    const given = record[side];
    return typeof given === 'string' ? spans[side].map((span) => textAt(given, span)) : given;
  });
  const beads = segmentAligner(db, lang, { method })(source, target);
  return {
    id: record.id,
    beads: beads.map((bead) => [bead.source, bead.target]),
    confidence: beads.map(({ confidence }) => Number(confidence.toFixed(3))),
    // The indexes mean nothing without the segments that the text was cut into.
    ...(texts.source || texts.target ? { source, target } : {}),
  };
}

/** Aligns each line of a file, once all of it is known to be good. Arrays are segments as they stand. */
export async function* alignRecords(db: Db, file: InputFile, options: RecordOptions) {
  const lines = await Array.fromAsync(readJsonLines(file, recordSchema, options.encoding));
  for (const { record } of lines) yield alignRecord(db, record, options);
}
