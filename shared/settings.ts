import { z } from 'zod';

export const LOCALES = ['en', 'zh-Hant', 'zh-Hans', 'ja'] as const;
export type Locale = (typeof LOCALES)[number];

export const settingsSchema = z.object({
  /** Recorded with every decision and confirmed segment. */
  userName: z.string().trim().min(1).max(100),
  locale: z.enum(['system', ...LOCALES]),
  theme: z.enum(['system', 'light', 'dark']),
  matchThreshold: z.int().min(50).max(100),
  openDocumentId: z.int().nullable(),
});

export type Settings = z.infer<typeof settingsSchema>;
