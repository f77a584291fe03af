import type { EntryQuery } from '../../../shared/api/lexicon.ts';
import { api } from '../../services/api.ts';
import { announce } from '../../services/history.ts';
import { useLexicon } from './store.ts';

export const clearSelection = () => useLexicon.setState({ selected: new Set() });

export function toggleSelected(id: number): void {
  const selected = new Set(useLexicon.getState().selected);
  if (!selected.delete(id)) selected.add(id);
  useLexicon.setState({ selected });
}

/** Adds the rows between two, both included, whether or not they are loaded. */
export async function selectRows(query: EntryQuery, from: number, to: number): Promise<void> {
  const ids = await api.lexicon.listIds({
    ...query,
    offset: Math.min(from, to),
    count: Math.abs(to - from) + 1,
  });
  useLexicon.setState(({ selected }) => ({ selected: new Set([...selected, ...ids]) }));
}

export async function removeEntries(entryIds: number[]): Promise<void> {
  await announce(await api.lexicon.remove({ entryIds }));
  useLexicon.setState({ selected: new Set(), activeId: undefined });
}

export async function mergeEntries(entryIds: number[]): Promise<void> {
  const action = await api.lexicon.merge({ groups: [entryIds] });
  useLexicon.setState({ selected: new Set(), activeId: entryIds[0] });
  await announce(action);
}
