import { create } from 'zustand';
import { type Settings, TEXT_SIZES } from '../../shared/settings.ts';
import { api } from './api.ts';
import { setLocale } from './i18n.ts';

const useStore = create<{ settings?: Settings; dark: boolean }>(() => ({ dark: false }));
const systemDark = matchMedia('(prefers-color-scheme: dark)');

export const lineHeightOf = (textSize: number) => Math.round((textSize * 5) / 3);

function apply(settings = useStore.getState().settings): void {
  const theme = settings?.theme ?? 'system';
  const dark = theme === 'system' ? systemDark.matches : theme === 'dark';
  document.documentElement.dataset.theme = dark ? 'dark' : 'light';
  if (settings) {
    const { style } = document.documentElement;
    style.setProperty('--prose-size', `${settings.textSize}px`);
    style.setProperty('--prose-line', `${lineHeightOf(settings.textSize)}px`);
  }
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

export async function stepTextSize(by: 1 | -1): Promise<void> {
  const textSize = TEXT_SIZES[TEXT_SIZES.indexOf(getSettings().textSize) + by];
  if (textSize) await changeSettings({ textSize });
}
