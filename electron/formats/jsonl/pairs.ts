import * as z from 'zod';
import { TERM_USAGES } from '../../../shared/lexicon.ts';
import { SOURCE_LANGS, type SourceLang, sourceLangSchema } from '../../../shared/text.ts';
import { detectLanguage } from '../../engine/languages/index.ts';
import { hasCjk } from '../../engine/text/scripts.ts';
import type { InputFile } from '../base/files.ts';
import type { FlatPair } from '../glossaries/flat-pairs.ts';
import { languageOfTag } from '../base/language-tags.ts';
import type { ReadContext, Records } from '../base/read-context.ts';
import { isWellFormed } from '../tmx/segment.ts';
import { isKeptAttribute, UNIT_ATTRIBUTES, VARIANT_ATTRIBUTES } from '../tmx/vocabulary.ts';
import { readJsonLines } from './json-lines.ts';

const SAMPLE_LINES = 200;

const annotations = (kept: ReadonlySet<string>) => ({
  attributes: z
    .record(z.string(), z.string())
    .refine((all) => Object.entries(all).every(([name, value]) => isKeptAttribute(kept, name, value))),
  notes: z.array(z.string()),
  properties: z.array(z.tuple([z.string(), z.string()])),
});
const side = z
  .object({ ...annotations(VARIANT_ATTRIBUTES), tag: z.string(), markup: z.string().refine(isWellFormed) })
  .partial();
const details = z
  .object({ ...annotations(UNIT_ATTRIBUTES), domains: z.array(z.string()), source: side, target: side })
  .partial();

const term = z.object({
  lang: z.enum([...SOURCE_LANGS, 'en']),
  text: z.string().min(1),
  usage: z.enum(TERM_USAGES),
  abbreviation: z.boolean().optional(),
});

/** Whatever a line gives for a field of text: a number, a list or null too. */
const field = z
  .union([z.string(), z.number(), z.array(z.string()), z.null()])
  .transform((value) => [value ?? ''].flat().join('; ') || undefined)
  .optional();

const lineSchema = z.object({
  source: z.string(),
  target: z.string(),
  lang: z.string().transform(languageOfTag).pipe(sourceLangSchema).nullish(),
  previousSource: z.string().optional(),
  confidence: z.number().min(0).max(1).optional(),
  details: details.optional(),
  readings: z.array(z.array(term)).optional(),
  entry: field,
  sourceUsage: field,
  targetUsage: field,
  partOfSpeech: field,
  definition: field,
  note: field,
  domains: field,
  dictionary: field,
  raw: field,
  author: field,
  updatedAt: field,
});

async function prevailingLanguage(file: InputFile, encoding?: string): Promise<SourceLang> {
  const texts: string[] = [];
  for await (const { record } of readJsonLines(file, lineSchema, encoding))
    if (texts.push(hasCjk(record.source) ? record.source : record.target) === SAMPLE_LINES) break;
  return detectLanguage(texts.join('\n'));
}

/** Lines with at least `source` and `target`, as the exports write them. */
export async function* readJsonPairs(file: InputFile, reading: ReadContext): Records<FlatPair> {
  const usual = reading.lang ?? (await prevailingLanguage(file, reading.encoding));
  for await (const { record, line, fraction } of readJsonLines(file, lineSchema, reading.encoding)) {
    const { source, target, lang, previousSource, confidence, details, readings, ...fields } = record;
    const cells: FlatPair['cells'] = [
      { lang: lang ?? usual, text: source.trim(), guessed: !lang && !reading.lang },
      { lang: 'en', text: target.trim() },
    ];
    reading.languages.add(cells[0].lang).add('en');
    const verbatim = Boolean(lang && (fields.entry ?? fields.updatedAt));
    const unit = { previousSource, confidence, ...(details && { details }) };
    yield {
      record: { cells: cells.filter(({ text }) => text), fields, verbatim, unit, readings },
      line,
      fraction,
    };
  }
}
