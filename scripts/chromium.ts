import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

export const findOnPath = (name: string) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));

/** The browser named by DUIYI_CHROMIUM, or one on PATH. Where there is none, Playwright uses its own. */
export const findChromium = () => process.env.DUIYI_CHROMIUM ?? NAMES.map(findOnPath).find(Boolean);
