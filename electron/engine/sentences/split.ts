import type { Span } from '../../../shared/text.ts';
import type { SourceLanguage } from '../text/language.ts';

export type Grain = 'sentence' | 'clause';

const piecesOf = (text: string, piece: RegExp): Span[] =>
  Array.from(text.matchAll(piece), ({ 0: found, index }) => ({
    start: index,
    end: index + found.trimEnd().length,
  }));

export function splitSource(language: SourceLanguage, text: string, grain: Grain): Span[] {
  const ends = language.sentences.sentenceEnds.join('') + (grain === 'clause' ? '，；：、' : '');
  return piecesOf(text, new RegExp(`\\S[^${ends}\\n]*[${ends}]*`, 'gu'));
}

export function splitEnglish(text: string, grain: Grain): Span[] {
  const end = grain === 'clause' ? '[,;:](?= )|[.!?](?= [A-Z])' : '[.!?](?= [A-Z])';
  return piecesOf(text, new RegExp(`\\S.*?(?:${end}|$)`, 'gmu'));
}
