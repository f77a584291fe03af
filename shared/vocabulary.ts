/** The files of the starter vocabulary. The first two serve every field. */
export const FIELDS = [
  'general',
  'verbs',
  'mechanics',
  'electronics',
  'computing',
  'optics',
  'chemistry',
  'medicine',
  'vehicles',
  'building',
] as const;
export type Field = (typeof FIELDS)[number];

/** Mainland Chinese, Taiwanese Chinese and Japanese: each has its own words. */
export const SCRIPTS = ['zh-Hans', 'zh-Hant', 'ja'] as const;
export type Script = (typeof SCRIPTS)[number];

export type WordClass = 'noun' | 'verb' | 'adjective' | 'adverb' | 'phrase' | 'suffix' | 'prefix';
