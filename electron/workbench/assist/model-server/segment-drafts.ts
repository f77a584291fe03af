import type { Segment } from '../../../../shared/documents.ts';
import type { Message } from '../../../../shared/message.ts';
import type { ModelDraft, ModelProgress } from '../../../../shared/model-server.ts';
import { draftOfModel, keepOutsideDraft, type OutsideDraft } from '../../data/documents/outside-drafts.ts';
import { getSegment, neighbour, type StoredSegment } from '../../data/documents/segments.ts';
import type { Db } from '../../store/db.ts';
import { explainFailure } from '../../store/failures.ts';
import { write } from '../../store/write.ts';
import { askModel } from './ask.ts';
import { openBriefer, SEGMENTS_BEFORE } from './brief.ts';
import { openReviewer, type Reviewer } from './review.ts';
import { activeConnection, type Connection } from './setup.ts';

export interface DraftRequest {
  segmentId: number;
  anew?: { id: string; typed: string };
}

/** An answer on its way. It arrives in the background and touches no database, so the lane is free meanwhile. */
interface Writing {
  text: string;
  isThinking: boolean;
  /** Seconds since anybody asked after it. */
  unasked: number;
  answer?: string;
  failure?: Message;
}

/** A model writes one answer at a time, so one that the translator has left must make way. */
const GIVEN_UP_AFTER_SECONDS = 2;

const writings = new Map<string, Writing>();

/** Only confirmed English is passed on, so that one draft's slip does not spread to the next. */
export const asTextBefore = ({ source, target, confirmed }: Segment) => ({
  source,
  target: confirmed ? target : '',
});

function segmentsBefore(db: Db, segment: StoredSegment): Segment[] {
  const found: Segment[] = [];
  for (let last = segment; found.length < SEGMENTS_BEFORE; found.push(last)) {
    const previous = neighbour(db, last, 'before');
    if (!previous) break;
    last = getSegment(db, previous.id);
  }
  return found;
}

function startWriting(
  db: Db,
  key: string,
  connection: Connection,
  segment: StoredSegment,
  typed: string,
): Writing {
  const { lang, documentId, source } = segment;
  const briefing = openBriefer(db, { lang, documentId })(
    source,
    segmentsBefore(db, segment).map(asTextBefore),
    typed,
  );
  const writing: Writing = { text: '', isThinking: false, unasked: 0 };
  const stop = new AbortController();
  const watch = setInterval(() => {
    if (writings.get(key) === writing && ++writing.unasked <= GIVEN_UP_AFTER_SECONDS) return;
    clearInterval(watch);
    stop.abort();
    if (writings.get(key) === writing) writings.delete(key);
  }, 1000).unref();
  const onText = (text: string) => Object.assign(writing, { text, isThinking: !text });
  askModel(connection, briefing, { signal: stop.signal, onText }).then(
    (answer) => (writing.answer = answer),
    (error: unknown) => (writing.failure = explainFailure(error)),
  );
  writings.set(key, writing);
  return writing;
}

/** Checks an answer by the terms of today, and keeps it for the next visit and for completion to follow. */
export function reviewAndKeep(
  db: Db,
  review: Reviewer,
  { documentId, source, model, answer }: Omit<Required<OutsideDraft>, 'target'>,
  typedLength = 0,
): ModelDraft {
  const draft = review(source, answer, typedLength);
  const kept = draftOfModel(db, documentId, source, model);
  if (kept?.answer !== answer || kept.target !== draft.target)
    write(db, () => keepOutsideDraft(db, { documentId, source, model, answer, target: draft.target }));
  return draft;
}

/** How far the model has got with a segment. The first asking sets it to work, unless its answer is kept. */
export async function modelProgress(db: Db, { segmentId, anew }: DraftRequest): Promise<ModelProgress> {
  const connection = activeConnection();
  const segment = getSegment(db, segmentId);
  const { lang, documentId, source } = segment;
  const { url, model } = connection;
  const typed = anew?.typed ?? '';
  let answer = anew ? undefined : draftOfModel(db, documentId, source, model)?.answer;
  if (answer === undefined) {
    const key = JSON.stringify([db.name, url, model, documentId, source, anew?.id]);
    const writing = writings.get(key) ?? startWriting(db, key, connection, segment, typed);
    const { text, isThinking, failure } = writing;
    writing.unasked = 0;
    if (!failure && writing.answer === undefined) return { state: 'writing', text, isThinking };
    writings.delete(key);
    if (failure) return { state: 'failed', failure };
    answer = writing.answer!;
  }
  const review = await openReviewer(db, { lang, documentId });
  return {
    state: 'done',
    draft: reviewAndKeep(db, review, { documentId, source, model, answer }, typed.trimEnd().length),
  };
}
