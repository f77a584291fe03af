import type { WordProfile } from '../common/words.ts';
import { GRAMMAR_GLOSSES } from './grammar-glosses.ts';

export const words: WordProfile = {
  grammarGlosses: (key) => GRAMMAR_GLOSSES.get(key) ?? [],
  locative: /[内中上下里]$/,
  longestCutEntry: 1,
  jumps: [0.02, 0.04, 0.06, 0.12, 0.35, 0.15, 0.05],
};
