import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { Segment } from '../../../shared/documents.ts';
import { queries, queryClient } from '../../services/queries.ts';
import { useDebounced } from '../../ui/useDebounced.ts';
import { type TranslateState, useDocument, useTranslate } from './store.ts';

const TYPING_PAUSE_MS = 20;
/** With two cores, work done ahead would slow the drawing of the segment that the user has moved to. */
const DRAWING_MS = 50;

function useSegmentInContext({ source }: Segment) {
  const { lang, id: documentId } = useDocument();
  return { lang, documentId, source };
}

const termsQuery = (input: ReturnType<typeof useSegmentInContext>, background = false) =>
  queries.drafting.terms.queryOptions({ input, context: { background } });

export const useTerms = (segment: Segment, background = false) =>
  useQuery(termsQuery(useSegmentInContext(segment), background)).data;

/** `current` is false while the links still belong to the English as it was a few keys ago. */
export function useTermLinks(segment: Segment, background = false) {
  const target = useDebounced(segment.target, TYPING_PAUSE_MS);
  const { data, isPlaceholderData } = useQuery(
    queries.words.linkTerms.queryOptions({
      input: { ...useSegmentInContext(segment), target },
      context: { background },
      enabled: target !== '',
      placeholderData: keepPreviousData,
    }),
  );
  return {
    links: target ? data : undefined,
    current: target === segment.target && (!isPlaceholderData || !target),
  };
}

export function matchQuery({ document, segments, activeIndex }: TranslateState, background = false) {
  const { lang, id: documentId } = document!;
  const input = {
    lang,
    documentId,
    source: segments[activeIndex].source,
    previousSource: segments[activeIndex - 1]?.source ?? '',
  };
  return queries.memory.matches.queryOptions({ input, context: { background } });
}

function useMatchesAhead(state: TranslateState, index: number, enabled: boolean): void {
  const activeIndex = Math.max(0, Math.min(index, state.segments.length - 1));
  useQuery({ ...matchQuery({ ...state, activeIndex }, true), enabled, notifyOnChangeProps: [] });
}

/** The active segment's matches. Those of its neighbours are fetched meanwhile, so that they are there on arrival. */
export function useMatches() {
  const state = useTranslate();
  const { data } = useQuery(matchQuery(state));
  const isDrawn = useDebounced(state.activeIndex, DRAWING_MS) === state.activeIndex;
  useMatchesAhead(state, state.activeIndex + 1, isDrawn && data !== undefined);
  useMatchesAhead(state, state.activeIndex - 1, isDrawn && data !== undefined);
  return data;
}

/** For a segment that is about to be shown, as when the mouse button has gone down on it. */
export function fetchHelpFor(activeIndex: number): void {
  const state = { ...useTranslate.getState(), activeIndex };
  const { document, segments } = state;
  if (!document || !(activeIndex in segments)) return;
  const { source } = segments[activeIndex];
  void queryClient.prefetchQuery(termsQuery({ lang: document.lang, documentId: document.id, source }));
  void queryClient.prefetchQuery(matchQuery(state));
}

/** Asks for the active segment's terms and matches before its screen is drawn, now and at every move. */
export function keepFetchingHelp(): void {
  fetchHelpFor(useTranslate.getState().activeIndex);
  useTranslate.subscribe(({ activeIndex }, before) => {
    if (activeIndex !== before.activeIndex) fetchHelpFor(activeIndex);
  });
}
