import { ORPCError } from '@orpc/client';
import { create } from 'zustand';
import { type Message, msg, UserError } from '../../shared/message.ts';
import { CANCELLED } from '../../shared/jobs.ts';
import { say } from './i18n.ts';

export interface Notice {
  id: number;
  tone: 'info' | 'error';
  text: string;
  /** What failed, so that the failure can go when that is tried again. */
  topic?: string;
  action?: { label: string; run(): unknown };
}

const INFO_MS = 7000;
const MOST_ERRORS = 3;

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

let lastId = 0;

export const dismissNotice = (id: number) =>
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));

function show(notice: Omit<Notice, 'id'>): void {
  const id = ++lastId;
  useNotices.setState(({ notices }) => {
    const errors = notices.filter(({ tone, text }) => tone === 'error' && text !== notice.text);
    return { notices: [...errors.slice(1 - MOST_ERRORS), { ...notice, id }] };
  });
  if (notice.tone === 'info') setTimeout(() => dismissNotice(id), INFO_MS);
}

/** Replaces the last such notice, and fades by itself. */
export const notify = (text: string, action?: Notice['action']) => show({ tone: 'info', text, action });

const CONNECTION = 'connection';

/** The server has ended, or is another launch than the one that opened this page. */
export const isUnreachable = (error: unknown) =>
  // Monaco throws the event of a worker script that did not load.
  error instanceof Event ||
  (error instanceof TypeError && /fetch|network|load failed/i.test(error.message)) ||
  (error instanceof ORPCError && error.status === 401);

export function failureOf(error: unknown): Message {
  if (error instanceof UserError) return error.reason;
  if (error instanceof ORPCError && error.code === 'FAILED') return error.data as Message;
  if (isUnreachable(error)) return msg('Duiyi is not answering. If it was closed, start it again.');
  return msg('Unexpected failure: {detail}', {
    detail: error instanceof Error ? error.message : String(error),
  });
}

/** Stays until it is dismissed, or its `topic` is withdrawn. Unhandled rejections come here by themselves. */
export function reportFailure(error: unknown, topic?: string): void {
  // Monaco and the query cache give up on stale requests by rejecting them.
  if (error instanceof Error && ['AbortError', 'Canceled', 'CancelledError'].includes(error.name)) return;
  const failure = failureOf(error);
  const tone = failure.template === CANCELLED.template ? 'info' : 'error';
  show({ tone, text: say(failure), topic: isUnreachable(error) ? CONNECTION : topic });
}

/** For failures that are no longer true. */
export function withdrawFailures(topic: string): void {
  for (const notice of useNotices.getState().notices) if (notice.topic === topic) dismissNotice(notice.id);
}

export const noteAnswer = () => withdrawFailures(CONNECTION);

/** Starts another try at `topic`: its earlier failures go, and this gives the way to report new ones. */
export function freshAttempt(topic: string): (error: unknown) => void {
  withdrawFailures(topic);
  return (error) => reportFailure(error, topic);
}
