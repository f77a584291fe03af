import { create } from 'zustand';
import type { Side } from '../../shared/memory.ts';
import type { QueueView } from '../../shared/review.ts';
import type { Span } from '../../shared/text.ts';

/** What the reviewer has made of the active pair so far. */
export interface Draft {
  changes: Partial<Record<Side, { text: string; span?: Span }>>;
  rejectsOriginal?: boolean;
  reason: string;
}

interface QueueState extends QueueView {
  /** Changes whenever the queue is to be listed afresh. */
  listing: string;
  /** The row that the keys act on. */
  active: number;
  /** While any row is selected, accepting and rejecting act on these instead. */
  selected: ReadonlySet<number>;
  /** Where the range that Shift is selecting starts, and what was selected before it. */
  anchor: { row: number; earlier: ReadonlySet<number> } | undefined;
  /** The pairs that were decided along with another, which the keys pass over. */
  passed: ReadonlySet<number>;
  draft: Draft;
}

export const NO_DRAFT: Draft = { changes: {}, reason: '' };
const NO_SELECTION = { selected: new Set<number>(), anchor: undefined };

const fresh = () => ({
  listing: crypto.randomUUID(),
  active: 0,
  passed: new Set<number>(),
  draft: NO_DRAFT,
  ...NO_SELECTION,
});

export const WAITING_PAIRS: QueueView['filter'] = { status: 'candidate' };

export const useQueueState = create<QueueState>(() => ({ filter: WAITING_PAIRS, by: 'worth', ...fresh() }));
const { getState, setState } = useQueueState;

/** What names the listed queue to the server. */
export function listedQueue() {
  const { filter, by, listing } = getState();
  return { filter, by, listing };
}

/** Lists the queue afresh, from its top. */
export const listAgain = (view: Partial<QueueView> = {}) => setState({ ...view, ...fresh() });

export const changeFilter = (change: QueueView['filter']) =>
  listAgain({ filter: { ...getState().filter, ...change } });

export const changeDraft = (change: Partial<Draft>) =>
  setState({ draft: { ...getState().draft, ...change } });

export function activateRow(row: number): void {
  const { active, draft, selected } = getState();
  // A reason that was typed for a selection stays with it.
  const left = { ...NO_DRAFT, reason: selected.size > 0 ? draft.reason : '' };
  setState({ active: row, anchor: undefined, draft: row === active ? draft : left });
}

export const clearSelection = () => setState(NO_SELECTION);

export function selectRows(from: number, to: number, earlier: ReadonlySet<number> = new Set()): void {
  const selected = new Set(earlier);
  for (let row = Math.min(from, to); row <= Math.max(from, to); row++) selected.add(row);
  setState({ selected, anchor: { row: from, earlier } });
}

export function selectTo(row: number): void {
  const { active, selected, anchor = { row: active, earlier: selected } } = getState();
  activateRow(row);
  selectRows(anchor.row, row, anchor.earlier);
}

export function toggleRow(row: number): void {
  activateRow(row);
  const selected = new Set(getState().selected);
  if (!selected.delete(row)) selected.add(row);
  setState({ selected });
}
