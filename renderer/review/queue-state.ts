import { create } from 'zustand';
import type { QueueView } from '../../shared/review.ts';

interface QueueState extends QueueView {
  /** Changes whenever the queue is to be listed afresh. */
  listing: string;
  /** The row that the keys act on. */
  active: number;
}

const fresh = () => ({ listing: crypto.randomUUID(), active: 0 });

export const WAITING_PAIRS: QueueView['filter'] = { status: 'candidate' };

export const useQueueState = create<QueueState>(() => ({
  filter: WAITING_PAIRS,
  by: 'combined',
  ...fresh(),
}));

/** Lists the queue afresh, from its top. */
export const listAgain = (view: Partial<QueueView> = {}) => useQueueState.setState({ ...view, ...fresh() });

export const changeFilter = (change: QueueView['filter']) =>
  listAgain({ filter: { ...useQueueState.getState().filter, ...change } });

export const activateRow = (active: number) => useQueueState.setState({ active });
