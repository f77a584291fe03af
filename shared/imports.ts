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
