import type { SourceLang } from '../../../../shared/text.ts';

export interface WordProfile {
  /** Particles that tie a modifier to its noun. */
  modifierMarks: readonly string[];
  /** English for the marks and grammar words that the bundled dictionary lacks or only describes. */
  functionWords: Readonly<Record<string, string | undefined>>;
  /** How often the next word's partner stands three words back, two back, … three on, before any is learned. */
  jumps: readonly number[];
}

export const WORD_PROFILES: Record<SourceLang, WordProfile> = {
  zh: {
    modifierMarks: ['的', '之'],
    functionWords: {},
    jumps: [0.02, 0.04, 0.06, 0.12, 0.5, 0.15, 0.05],
  },
  ja: {
    modifierMarks: ['の'],
    functionWords: {},
    jumps: [0.05, 0.1, 0.12, 0.2, 0.35, 0.1, 0.05],
  },
};
