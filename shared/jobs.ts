import type { Message } from './message.ts';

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
