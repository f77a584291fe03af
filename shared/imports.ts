import type { EntryRecord } from './lexicon.ts';
import type { Message } from './message.ts';

export type ImportKind = 'corpus' | 'memory' | 'lexicon';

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
}

export interface ImportSummary {
  id: number;
  kind: ImportKind;
  name: string;
  added: number;
  at: string;
}

/** An entry with the name of the dictionary that holds it. */
export interface FiledEntry extends EntryRecord {
  dictionary?: string;
}

export const EXPORT_KINDS = ['memory', 'lexicon'] as const;
export type ExportKind = (typeof EXPORT_KINDS)[number];

/** `tbx` is TBX 2008, which most tools read. */
export const EXPORT_FORMATS = ['tmx', 'tbx', 'tbx3', 'csv', 'xlsx', 'jsonl'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];
