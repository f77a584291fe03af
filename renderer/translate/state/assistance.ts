import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { Segment } from '../../../shared/documents.ts';
import { queries } from '../../app/queries.ts';
import { useDebounced } from '../../ui/useDebounced.ts';
import { type TranslateState, useDocument, useTranslate } from './store.ts';

const TYPING_PAUSE_MS = 20;

function useSegmentInContext({ source }: Segment) {
  const { lang, id: documentId } = useDocument();
  return { lang, documentId, source };
}

export function useTerms(segment: Segment, background = false) {
  return useQuery(
    queries.drafting.terms.queryOptions({ input: useSegmentInContext(segment), context: { background } }),
  ).data;
}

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

/** The active segment's matches. Those of the next are fetched meanwhile, so that they are there on arrival. */
export function useMatches() {
  const state = useTranslate();
  const next = Math.min(state.activeIndex + 1, state.segments.length - 1);
  const { data } = useQuery(matchQuery(state));
  useQuery({
    ...matchQuery({ ...state, activeIndex: next }, true),
    enabled: data !== undefined,
    notifyOnChangeProps: [],
  });
  return data;
}
