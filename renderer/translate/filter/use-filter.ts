import { create } from 'zustand';
import { api } from '../../services/api.ts';
import { runPattern } from '../find/patterns.ts';
import { checkNow } from '../state/findings.ts';
import { useTranslate } from '../state/store.ts';
import { type Filter, hiddenBy, isSet, NO_FILTER } from './filter.ts';

/** `opened` counts the requests to filter, and is 0 while the bar is closed. */
export const useFilter = create<{ opened: number; filter: Filter }>(() => ({ opened: 0, filter: NO_FILTER }));

export const openFilterBar = () => useFilter.setState(({ opened }) => ({ opened: opened + 1 }));

/** The rows are chosen now and stay, so that none vanishes while it is being edited. */
export async function applyFilter(filter: Filter): Promise<void> {
  useFilter.setState({ filter });
  const documentId = useTranslate.getState().document!.id;
  const isWanted = () => useFilter.getState().filter === filter;
  const [findings, repeats] = await Promise.all([
    ['finding', 'error'].includes(filter.marks) ? checkNow(documentId) : [],
    filter.repeats ? api.editing.repeats({ documentId }) : [],
    runPattern(filter.search, useTranslate.getState().segments, isWanted),
  ]);
  if (!isWanted()) return;
  const { segments, activeIndex } = useTranslate.getState();
  const hidden = isSet(filter) ? hiddenBy(filter, segments, { findings, repeats }) : undefined;
  const first = hidden?.has(segments[activeIndex].id) ? segments.findIndex(({ id }) => !hidden.has(id)) : -1;
  useTranslate.setState({ hidden, ...(first >= 0 && { activeIndex: first, sourceSelection: undefined }) });
}

export function closeFilterBar(): void {
  useFilter.setState({ opened: 0, filter: NO_FILTER });
  useTranslate.setState({ hidden: undefined });
}

useTranslate.subscribe((now, before) => now.document?.id !== before.document?.id && closeFilterBar());
