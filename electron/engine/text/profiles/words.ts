import type { SourceLang } from '../../../../shared/text.ts';

export interface WordProfile {
  /** Particles that tie a modifier to its noun. */
  modifierMarks: readonly string[];
}

export const WORD_PROFILES: Record<SourceLang, WordProfile> = {
  zh: { modifierMarks: ['的', '之'] },
  ja: { modifierMarks: ['の'] },
};
