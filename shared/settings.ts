import * as z from 'zod';
import { KEY_SETS } from './keys.ts';

export const TEXT_SIZES = [12, 13, 14, 15, 16, 17, 18, 20, 22, 24, 28];

export const LOCALES = ['en', 'zh-Hant', 'zh-Hans', 'ja'] as const;
export type Locale = (typeof LOCALES)[number];

export const settingsSchema = z.object({
  /** Recorded with every decision and confirmed segment. */
  userName: z.string().trim().min(1).max(100),
  locale: z.enum(['system', ...LOCALES]),
  theme: z.enum(['system', 'light', 'dark']),
  matchThreshold: z.int().min(50).max(100),
  /** Of the source and the English, in pixels. */
  textSize: z.literal(TEXT_SIZES),
  keySet: z.enum(KEY_SETS),
  /** By the ids of shared/keys.ts. */
  ownKeys: z.record(z.string().max(40), z.string().max(40)),
  openDocumentId: z.int().nullable(),
});

export type Settings = z.infer<typeof settingsSchema>;
