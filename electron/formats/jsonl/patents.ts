import * as z from 'zod';
import type { PatentRecord } from '../../../shared/corpus.ts';
import { hasCjk } from '../../engine/text/scripts.ts';
import type { InputFile } from '../base/files.ts';
import type { Records } from '../base/read-context.ts';
import { cleanScraped } from '../text/scraped.ts';
import { readJsonLines } from './json-lines.ts';

const scrapedText = z.string().transform(cleanScraped);

const patentSchema = z.object({
  id: z.union([z.string(), z.number()]).nullish(),
  source: scrapedText,
  target: scrapedText,
  sourceTitle: scrapedText.nullish(),
  targetTitle: scrapedText.nullish(),
  ipc: z.union([z.array(z.string()), z.string().transform((codes) => codes.split(/\s*[;,]\s*/))]).nullish(),
});

/** A patent without an id is named by its line, and one whose English is its `source` is turned round. */
export async function* readPatents(file: InputFile, encoding?: string): Records<PatentRecord> {
  for await (const { record, line, fraction } of readJsonLines(file, patentSchema, encoding)) {
    const sides = [
      [record.source, record.sourceTitle ?? ''],
      [record.target, record.targetTitle ?? ''],
    ];
    if (!hasCjk(record.source) && hasCjk(record.target)) sides.reverse();
    const [[source, sourceTitle], [target, targetTitle]] = sides;
    const ipc = record.ipc?.filter(Boolean);
    yield {
      record: { id: String(record.id ?? line), source, target, sourceTitle, targetTitle, ipc },
      line,
      fraction,
    };
  }
}
