import { create } from 'zustand';
import { useTranslate } from './store.ts';

/** The selected rows by their segments' ids, and the one that a range starts from. */
export const useSelection = create<{ ids: ReadonlySet<number>; anchor?: number }>(() => ({ ids: new Set() }));

export const clearSelection = () => useSelection.setState({ ids: new Set(), anchor: undefined });

function selectRows(from: number, to: number): void {
  const state = useTranslate.getState();
  const rows = state.segments.filter((_, i) => from <= i && i <= to);
  useSelection.setState({
    ids: new Set(rows.filter(({ id }) => !state.hidden?.has(id)).map(({ id }) => id)),
  });
}

export const selectAllShown = () => selectRows(0, Infinity);

export function selectUpTo(index: number): void {
  const { segments, activeIndex } = useTranslate.getState();
  const anchor = segments.findIndex(({ id }) => id === useSelection.getState().anchor);
  const from = anchor < 0 ? activeIndex : anchor;
  selectRows(Math.min(from, index), Math.max(from, index));
}

export function toggleSelected(id: number): void {
  const ids = new Set(useSelection.getState().ids);
  if (!ids.delete(id)) ids.add(id);
  useSelection.setState({ ids, anchor: id });
}

/** In order. */
export function selectedSegments() {
  const { ids } = useSelection.getState();
  return useTranslate.getState().segments.filter(({ id }) => ids.has(id));
}

// No row is changed unseen.
useTranslate.subscribe((now, before) => {
  const isOtherList =
    now.document?.id !== before.document?.id ||
    now.hidden !== before.hidden ||
    now.segments.length !== before.segments.length;
  if (isOtherList) clearSelection();
});
