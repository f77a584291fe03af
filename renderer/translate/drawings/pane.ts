import { create } from 'zustand';
import { t } from '../../services/i18n.ts';
import { useTranslate } from '../state/store.ts';

/** The documents whose drawings have been opened. */
export const useOpenPanes = create<Record<number, boolean>>(() => ({}));

function toggle(): void {
  const { id } = useTranslate.getState().document!;
  useOpenPanes.setState((open) => ({ [id]: !open[id] }));
}

export const drawingsCommand = () => ({ title: t('Drawings'), keys: 'Ctrl+Shift+G', run: toggle });
