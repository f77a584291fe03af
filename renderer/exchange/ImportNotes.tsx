import type { Message } from '../../shared/message.ts';
import { say } from '../services/i18n.ts';

/** What an import leaves out of the file at large. */
export function ImportNotes({ notes }: { notes: readonly Message[] }) {
  return notes.map((note, i) => <p key={i}>{say(note)}</p>);
}
