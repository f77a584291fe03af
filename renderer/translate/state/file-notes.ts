import { create } from 'zustand';
import type { Message } from '../../../shared/message.ts';

export const useNotes = create<{ waiting: { file: string; notes: Message[] }[] }>(() => ({ waiting: [] }));

/** Tells what was left out of a file, or put right in it. It stays until it is read: a notice would fade. */
export function showNotes(file: string, notes: Message[]): void {
  if (notes.length > 0) useNotes.setState(({ waiting }) => ({ waiting: [...waiting, { file, notes }] }));
}
