import { useQuery } from '@tanstack/react-query';
import { create } from 'zustand';
import type { Segment } from '../../../shared/documents.ts';
import type { ModelProgress } from '../../../shared/model-server.ts';
import { queries, queryClient } from '../../services/queries.ts';
import { useDebounced } from '../../ui/useDebounced.ts';
import { useTranslate } from '../state/store.ts';

const POLL_MS = { active: 120, ahead: 400 };
/** Moving through the rows sets the model to work on none of them. */
const SETTLING_MS = 250;
const AHEAD = 2;

/** A new answer that the translator has asked for. */
export interface Rewrite {
  segmentId: number;
  id: string;
  typed: string;
  /** The English when it was asked for. The answer is inserted only over that. */
  over?: string;
}

export const useRewrite = create<{ rewrite?: Rewrite }>(() => ({}));

function draftQuery({ id: segmentId, source }: Segment, anew?: Rewrite) {
  const input = { segmentId, anew: anew && { id: anew.id, typed: anew.typed } };
  const options = queries.model.draft.queryOptions({ input });
  // A split or merge leaves a segment its id.
  return { ...options, queryKey: [...options.queryKey, source] };
}

function useProgress(segment: Segment, enabled: boolean, every: number, anew?: Rewrite) {
  return useQuery({
    ...draftQuery(segment, anew),
    // A failure waits for "Try again", and a new answer is not asked for twice.
    enabled: ({ state: { data } }) =>
      enabled && data?.state !== 'failed' && !(anew && data?.state === 'done'),
    staleTime: ({ state: { data } }) => (data?.state === 'writing' ? 0 : 30_000),
    refetchInterval: ({ state }) => state.status !== 'error' && state.data?.state === 'writing' && every,
    refetchIntervalInBackground: true,
  }).data;
}

/** The model is spared what is finished, and what has no words. */
export const wantsDraft = ({ confirmed, locked, source }: Segment) =>
  !confirmed && !locked && /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u.test(source);

/** The active segment's draft. Once it is there, those of the next segments are fetched, one after the other. */
export function useModelDraft(segment: Segment): ModelProgress | undefined {
  const { segments, activeIndex } = useTranslate();
  const rewrite = useRewrite((state) =>
    state.rewrite?.segmentId === segment.id ? state.rewrite : undefined,
  );
  const isSettled = useDebounced(segment.id, SETTLING_MS) === segment.id;
  const isWanted = wantsDraft(segment) || rewrite !== undefined;
  const progress = useProgress(segment, isSettled && isWanted, POLL_MS.active, rewrite);

  const [next, afterNext] = segments
    .slice(activeIndex + 1, activeIndex + 50)
    .filter(wantsDraft)
    .slice(0, AHEAD) as (Segment | undefined)[];
  const isFree = isSettled && progress?.state === 'done' && isWanted;
  const ahead = useProgress(next ?? segment, isFree && next !== undefined, POLL_MS.ahead);
  useProgress(
    afterNext ?? segment,
    isFree && ahead?.state === 'done' && afterNext !== undefined,
    POLL_MS.ahead,
  );
  return progress;
}

/** Makes a new answer the segment's draft. */
export function adopt(segment: Segment, progress: ModelProgress): void {
  queryClient.setQueryData(draftQuery(segment).queryKey, progress);
  useRewrite.setState({ rewrite: undefined });
}
