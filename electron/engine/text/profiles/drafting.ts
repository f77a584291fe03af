import type { SourceLang } from '../../../../shared/text.ts';

export interface DraftingProfile {
  /** Words that a claim number follows. */
  claimWords: readonly string[];
}

export const DRAFTING_PROFILES: Record<SourceLang, DraftingProfile> = {
  zh: { claimWords: ['权利要求', '请求项'] },
  ja: { claimWords: ['請求項'] },
};
