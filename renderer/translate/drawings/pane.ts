import { create } from 'zustand';
import { keyed } from '../../services/keyed-commands.ts';
import { useTranslate } from '../state/store.ts';

/** The documents whose drawings have been opened. */
export const useOpenPanes = create<Record<number, boolean>>(() => ({}));

function toggle(): void {
  const { id } = useTranslate.getState().document!;
  useOpenPanes.setState((open) => ({ [id]: !open[id] }));
}

export const drawingsCommand = () => keyed('drawings', toggle);
