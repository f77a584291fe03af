import { create } from 'zustand';
import type { Settings } from '../../shared/settings.ts';
import { api } from './api.ts';
import { setLocale } from './i18n.ts';

const useStore = create<{ settings?: Settings; dark: boolean }>(() => ({ dark: false }));
const systemDark = matchMedia('(prefers-color-scheme: dark)');

function apply(settings = useStore.getState().settings): void {
  const theme = settings?.theme ?? 'system';
  const dark = theme === 'system' ? systemDark.matches : theme === 'dark';
  document.documentElement.dataset.theme = dark ? 'dark' : 'light';
  setLocale(settings?.locale ?? 'system');
  useStore.setState({ settings, dark });
}

systemDark.addEventListener('change', () => apply());
apply();

export const loadSettings = async () => apply(await api.settings.get());
export const changeSettings = async (changes: Partial<Settings>) => apply(await api.settings.update(changes));

/** Screens are shown only once the settings have loaded. */
export const useSettings = () => useStore(({ settings }) => settings!);
export const getSettings = () => useStore.getState().settings!;
export const useDarkTheme = () => useStore(({ dark }) => dark);
