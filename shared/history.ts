import type { Message } from './message.ts';

export const ACTION_SCOPES = ['terms', 'lexicon', 'memory', 'documents'] as const;
export type ActionScope = (typeof ACTION_SCOPES)[number];

/** One undoable step. */
export interface Action {
  id: number;
  scope: ActionScope;
  label: Message;
  author: string;
  at: string;
  undone: boolean;
}
