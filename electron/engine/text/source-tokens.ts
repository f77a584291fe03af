import { textAt } from '../../../shared/text.ts';
import { findAll } from './find-all.ts';
import type { Folder } from './fold.ts';
import { LATIN_RUN, latinPartOfSpeech, type Token } from './token.ts';

export type Word = Pick<Token, 'key' | 'pos'> & Partial<Pick<Token, 'lemma' | 'kana'>>;

const RUN = new RegExp(`(${LATIN_RUN.source})|((?:(?![a-z])\\p{L})+)|\\S`, 'gu');

/** Tokenises unspaced text, handing only its runs of native letters to the language's segmenter. */
export function tokenizeWith(folder: Folder, segment: (run: string) => Word[], text: string): Token[] {
  const folded = folder.fold(text);
  const tokens: Token[] = [];
  for (const { 0: run, 1: latin, 2: native, index } of findAll(RUN, folded.text)) {
    const words: Word[] = native
      ? segment(native)
      : [{ key: run, pos: latin ? latinPartOfSpeech(latin) : 'punctuation' }];
    let offset = index;
    for (const { key, pos, lemma = key, kana } of words) {
      const span = folded.original(offset, (offset += key.length));
      tokens.push({ start: span.start, end: span.end, text: textAt(text, span), key, lemma, pos, kana });
    }
  }
  return tokens;
}
