import { create } from 'zustand';

export type DialogName = 'split' | 'details' | 'go-to' | 'pretranslate' | 'analysis' | 'check-settings';

export const useDialog = create<{ name?: DialogName }>(() => ({}));

export const showDialog = (name: DialogName) => useDialog.setState({ name });
export const closeDialog = () => useDialog.setState({ name: undefined });
