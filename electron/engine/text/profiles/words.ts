import japaneseGrammarWords from '../../../../resources/grammar-words/ja.json' with { type: 'json' };
import chineseGrammarWords from '../../../../resources/grammar-words/zh.json' with { type: 'json' };
import type { SourceLang } from '../../../../shared/text.ts';
import type { Token } from '../token.ts';

export interface WordProfile {
  /** Particles that tie a modifier to its noun. */
  modifierMarks: readonly string[];
  /** English for the marks and grammar words that the bundled dictionary lacks or only describes. */
  grammarGlosses(key: string): readonly string[];
  /** Whether English would write `word` as part of its `neighbour`, which stands before or after it. */
  leansOn?: (word: Token, neighbour: Token, side: 'before' | 'after') => boolean;
  /** A postposition at the end of a token, which is no part of the term (管内). */
  locative?: RegExp;
  /** Into how many tokens the segmenter may have cut a word of the bundled dictionary. */
  longestCutEntry: number;
  /** How often the next word's partner stands three words back, two back, … three on, before any is learned. */
  jumps: readonly number[];
}

function glossesFrom(table: Record<string, string[]>) {
  const glosses = new Map(Object.entries(table));
  return (key: string) => glosses.get(key) ?? [];
}

const CASE_PARTICLE = /^(?:[はがをにへとでものやか]|から|まで|より|など|こと|もの|ため|[こそ][のれ])$/;
const isEnding = ({ key }: Token) => /^[ぁ-ゖ]{1,3}$/.test(key) && !CASE_PARTICLE.test(key);
const isNoun = ({ pos }: Token) => pos === 'noun' || pos === 'affix' || pos === 'number';
const isBoundKanji = (token: Token) => isNoun(token) && /^\p{sc=Han}$/u.test(token.key);

export const WORD_PROFILES: Record<SourceLang, WordProfile> = {
  zh: {
    modifierMarks: ['的', '之'],
    grammarGlosses: glossesFrom(chineseGrammarWords),
    locative: /[内中上下里]$/,
    longestCutEntry: 1,
    jumps: [0.02, 0.04, 0.06, 0.12, 0.35, 0.15, 0.05],
  },
  ja: {
    modifierMarks: ['の'],
    grammarGlosses: glossesFrom(japaneseGrammarWords),
    leansOn: (word, neighbour, side) =>
      (isBoundKanji(word) && isNoun(neighbour)) ||
      (side === 'before' &&
        isEnding(word) &&
        neighbour.pos !== 'punctuation' &&
        !CASE_PARTICLE.test(neighbour.key)),
    longestCutEntry: 3,
    jumps: [0.05, 0.1, 0.12, 0.2, 0.35, 0.1, 0.05],
  },
};
