import type { SourceLang } from '../../../../shared/text.ts';

export interface MatchingProfile {
  /** Words that a figure number follows. */
  figureWords: readonly string[];
}

export const MATCHING_PROFILES: Record<SourceLang, MatchingProfile> = {
  zh: { figureWords: ['图'] },
  ja: { figureWords: ['図'] },
};
