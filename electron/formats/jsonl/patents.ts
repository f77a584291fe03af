import { decodeHTMLStrict } from 'entities';
import { z } from 'zod';
import type { PatentRecord } from '../../../shared/corpus.ts';
import type { InputFile } from '../files.ts';
import { readJsonLines } from './json-lines.ts';

const scrapedText = z.string().transform((text) => decodeHTMLStrict(text));

const patentSchema: z.ZodType<PatentRecord> = z.object({
  id: z.union([z.string(), z.number()]).transform(String),
  source: scrapedText,
  target: scrapedText,
  sourceTitle: scrapedText.optional(),
  targetTitle: scrapedText.optional(),
  ipc: z.union([z.array(z.string()), z.string().transform((codes) => codes.split(/\s*[;,]\s*/))]).optional(),
});

export const readPatents = (file: InputFile, encoding?: string) =>
  readJsonLines(file, patentSchema, encoding);
