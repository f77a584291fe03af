import type { Token } from '../../text/token.ts';
import type { WordProfile } from '../common/words.ts';
import { GRAMMAR_GLOSSES } from './grammar-glosses.ts';

const CASE_PARTICLE = /^(?:[はがをにへとでものやか]|から|まで|より|など|こと|もの|ため|[こそ][のれ])$/;
const isEnding = ({ key }: Token) => /^[ぁ-ゖ]{1,3}$/.test(key) && !CASE_PARTICLE.test(key);
const isNoun = ({ pos }: Token) => pos === 'noun' || pos === 'affix' || pos === 'number';
const isBoundKanji = (token: Token) => isNoun(token) && /^\p{sc=Han}$/u.test(token.key);

export const words: WordProfile = {
  grammarGlosses: (key) => GRAMMAR_GLOSSES.get(key) ?? [],
  leansOn: (word, neighbour, side) =>
    (isBoundKanji(word) && isNoun(neighbour)) ||
    (side === 'before' &&
      isEnding(word) &&
      neighbour.pos !== 'punctuation' &&
      !CASE_PARTICLE.test(neighbour.key)),
  longestCutEntry: 3,
  jumps: [0.05, 0.1, 0.12, 0.2, 0.35, 0.1, 0.05],
};
