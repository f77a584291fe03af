import { CANCELLED } from '../../../shared/jobs.ts';
import { type Message, UserError } from '../../../shared/message.ts';

/** What long work knows of whoever is watching it. */
export interface Job {
  /** Reports progress, and throws `Cancelled` once the user has cancelled. Cheap: call it often. */
  progress(step: Message, fraction?: number): void;
}

export class Cancelled extends UserError {
  constructor() {
    super(CANCELLED);
  }
}

/** For work that is short, or must not stop half way. */
export const unwatched: Job = { progress() {} };
