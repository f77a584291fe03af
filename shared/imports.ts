import * as z from 'zod';
import { type EncodingChoice, encodingSchema } from './encodings.ts';
import type { EntryRecord, RelationKind } from './lexicon.ts';
import type { Message } from './message.ts';
import { type SourceLang, sourceLangSchema } from './text.ts';

export const IMPORT_KINDS = ['corpus', 'memory', 'lexicon'] as const;
export type ImportKind = (typeof IMPORT_KINDS)[number];

export type TableFormat =
  'delimited' | 'xlsx' | 'html' | 'spreadsheet-ml' | 'spaced' | 'utx' | 'word' | 'web-page';
export type FileFormat =
  | TableFormat
  | 'jsonl'
  | 'tmx'
  | 'tbx'
  | 'xliff'
  | 'tipo'
  | 'patent-xml'
  | 'sdltm'
  | 'wordfast'
  | 'multiterm'
  | 'cedict'
  | 'edict'
  | 'jmdict'
  | 'thesaurus'
  | 'document';

/** What a table's column holds. */
export const COLUMN_ROLES = [
  'zh',
  'ja',
  'en',
  'note',
  'domains',
  'definition',
  'partOfSpeech',
  'targetUsage',
  'sourceUsage',
  'forbidden',
  'dictionary',
  'author',
  'updatedAt',
  'lang',
  'entry',
  'raw',
  'ignore',
] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** How a glossary's cells are read: by their notation, with every separator parting synonyms, or as they stand. */
export const NOTATIONS = ['auto', 'lists', 'none'] as const;
export type Notation = (typeof NOTATIONS)[number];

/** Whether a table whose languages come round again holds several lists, or one with synonyms. */
export const LIST_LAYOUTS = ['side-by-side', 'one'] as const;

/** What is left out is detected. */
export const readingOptionsSchema = z
  .object({
    encoding: encodingSchema,
    /** Where the file names its languages, the one to take; where it does not, the one that it is in. */
    lang: sourceLangSchema,
    columns: z.array(z.enum(COLUMN_ROLES)).max(16_384),
    notation: z.enum(NOTATIONS),
    lists: z.enum(LIST_LAYOUTS),
  })
  .partial();
export type ReadOptions = z.infer<typeof readingOptionsSchema>;

const label = z.string().trim().min(1).max(200).optional();
export const importOptionsSchema = readingOptionsSchema.extend({
  domain: label,
  dictionary: label,
  memory: label,
});
export type ImportOptions = z.infer<typeof importOptionsSchema>;

/** An entry with the name of the dictionary that holds it. */
export interface FiledEntry extends EntryRecord {
  dictionary?: string;
  /** What other entries of the same file call it. */
  ref?: string;
  relations?: { kind: RelationKind; ref: string; name: string }[];
  /** The synsets of WordNet 3.1 that were accepted for its pairs. */
  senses?: { lang: SourceLang; source: string; target: string; synset: string }[];
}

export interface SkippedItem {
  line?: number;
  reason: Message;
}

export interface ImportCounts {
  added: number;
  /** Already in the workspace, or joined to something that was. */
  merged: number;
  skipped: SkippedItem[];
}

export interface ImportReport extends ImportCounts {
  file: string;
  kind: ImportKind;
  /** `skipped` lists only the first of very many. */
  skippedCount: number;
  /** Added entries whose notation has more than one reading. */
  toReview: number;
  /** Those found in the file, whether imported or not. */
  languages: string[];
  /** What was left out of the file at large, such as a column. */
  notes: Message[];
}

export interface ImportSummary {
  id: number;
  kind: ImportKind;
  name: string;
  added: number;
  merged: number;
  at: string;
}

export interface TablePreview {
  columns: ColumnRole[];
  header?: string[];
  rows: string[][];
  /** Its columns could be read as lists side by side. */
  hasLists?: boolean;
}

/** How the start of a file would be imported. */
export interface ImportPreview {
  format: FileFormat;
  kind: ImportKind;
  /** Where the encoding is not clear and none was given; all else is then read in the first of them. */
  encodings: EncodingChoice[];
  table?: TablePreview;
  /** Units and patents too are shown as entries. */
  records: FiledEntry[];
  skipped: SkippedItem[];
  languages: string[];
  notes: Message[];
  /** The BCP 47 tag that picks the right fonts for its text. */
  displayLang?: string;
  /** Why reading stopped. */
  failure?: Message;
}

export const EXPORT_KINDS = ['memory', 'lexicon'] as const;
export type ExportKind = (typeof EXPORT_KINDS)[number];

/** `tbx` is TBX 2008, which most tools read. */
export const EXPORT_FORMATS = ['tmx', 'tbx', 'tbx3', 'csv', 'xlsx', 'jsonl'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];
