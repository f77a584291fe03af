import type { SourceLang } from '../../../../shared/text.ts';

export interface SentenceProfile {
  /** Marks that end a sentence. */
  sentenceEnds: readonly string[];
}

export const SENTENCE_PROFILES: Record<SourceLang, SentenceProfile> = {
  zh: { sentenceEnds: ['。', '！', '？'] },
  ja: { sentenceEnds: ['。', '．', '！', '？'] },
};
