import { create } from 'zustand';
import { segmentEditor } from './segment-editor.ts';

export type DialogName = 'split' | 'details' | 'go-to' | 'pretranslate' | 'analysis' | 'check-settings';

export const useDialog = create<{ name?: DialogName }>(() => ({}));

export const showDialog = (name: DialogName) => useDialog.setState({ name });

export function closeDialog(): void {
  useDialog.setState({ name: undefined });
  // Once the dialog has let go of the focus.
  setTimeout(() => segmentEditor().editor.focus());
}
