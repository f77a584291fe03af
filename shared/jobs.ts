import { type Message, msg } from './message.ts';

export const CANCELLED = msg('Cancelled.');

export interface JobProgress {
  step: Message;
  /** From 0 to 1 within the step, where it is known. */
  fraction?: number;
}

export interface JobStatus {
  id: number;
  title: Message;
  state: 'waiting' | 'running' | 'cancelling' | 'done' | 'cancelled' | 'failed';
  progress?: JobProgress;
  failure?: Message;
}
