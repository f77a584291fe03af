import { create } from 'zustand';

export type ScreenId = 'translate' | 'align' | 'review' | 'lexicon' | 'memory';

/** `search` is text that the screen should look up as it opens. */
export const useNavigation = create<{ screen: ScreenId; search?: string }>(() => ({ screen: 'translate' }));

export const showScreen = (screen: ScreenId, search?: string) => useNavigation.setState({ screen, search });
