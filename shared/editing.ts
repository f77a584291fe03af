import type { Action } from './history.ts';

export const BULK_CHANGES = ['confirm', 'revise', 'lock', 'unlock', 'clear', 'copy-source'] as const;
export type BulkChange = (typeof BULK_CHANGES)[number];

export interface BulkOutcome {
  /** Null where nothing changed. */
  action: Action | null;
  /** How many segments could not take the change. */
  skipped: number;
}
