import type { Message } from './message.ts';

/** What a document came from. */
export type DocumentFormat =
  'text' | 'docx' | 'xliff' | 'pdf' | 'image' | 'tipo' | 'patent-xml' | 'html' | 'doc' | 'rtf' | 'odt';

/** What it can be written as. `docx` fills a Word original, and is a plain Word file for any other. */
export const DOCUMENT_EXPORTS = ['txt', 'docx', 'xliff', 'bilingual', 'jsonl', 'notes'] as const;
export type DocumentExport = (typeof DOCUMENT_EXPORTS)[number];

export interface OpenedDocument {
  documentId: number;
  /** What was left out, or is unusual, for the user to know. */
  notes: Message[];
}
