import { create } from 'zustand';

export type DockTab = 'checks' | 'parts' | 'concordance' | 'revision';

interface DockState {
  /** The open tab of the panel under the grid; none while it is folded. */
  tab?: DockTab;
  /** `count` tells two searches for the same words apart. */
  concordance: { query: string; count: number };
}

export const useDock = create<DockState>(() => ({ concordance: { query: '', count: 0 } }));

export const showDock = (tab: DockTab | undefined) => useDock.setState({ tab });

export const searchConcordance = (query: string) =>
  useDock.setState(({ concordance }) => ({
    tab: 'concordance',
    concordance: { query, count: concordance.count + 1 },
  }));
