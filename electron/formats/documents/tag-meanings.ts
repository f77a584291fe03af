import { stripTags, TAG } from '../../../shared/markup.ts';
import type { FileSegment } from './content.ts';
import { asStruck } from '../../../shared/typography/look.ts';
import { asScript, type Script } from '../../../shared/typography/scripts.ts';
import { fromSymbolFont } from '../../../shared/typography/symbol-font.ts';

/** What would be lost with a tag. */
export interface TagMeaning {
  /** A pair lowers or raises its text. */
  script?: Script;
  /** A pair's text is in the Symbol font. */
  isSymbolFont?: boolean;
  isStruck?: boolean;
  /** A lone tag draws this, as a symbol or an equation does. */
  text?: string;
}

/** By the number of the tag. */
export type TagMeanings = ReadonlyMap<number, TagMeaning>;

/** A lone tag, or a pair with what is inside it. */
export const TAGGED = /⟦(\d+)(?:⟧|⟩([^]*?)⟨\1⟧)/g;

function asMeant({ script, isSymbolFont, isStruck }: TagMeaning, text: string): string {
  const drawn = isSymbolFont ? fromSymbolFont(text) : text;
  const placed = script ? asScript(script, drawn) : drawn;
  return isStruck ? asStruck(placed) : placed;
}

/** The text with characters in place of the tags that stand for a value. Other tags stay. */
export const spellOut = (tagged: string, meanings: TagMeanings): string =>
  tagged.replace(TAGGED, (whole, number: string, inside?: string) => {
    const meaning = meanings.get(Number(number)) ?? {};
    if (inside === undefined) return meaning.text ?? whole;
    const text = spellOut(inside, meanings);
    return meaning.script || meaning.isSymbolFont || meaning.isStruck
      ? asMeant(meaning, stripTags(text))
      : whole.replace(`⟩${inside}⟨`, () => `⟩${text}⟨`);
  });

export const spellOutSegment = <S extends FileSegment>(segment: S, meanings: TagMeanings): S => ({
  ...segment,
  source: spellOut(segment.source, meanings),
  target: spellOut(segment.target, meanings),
});

/** Changes the text between tags, until `change` has changed one stretch. */
export function changeFirstStretch(tagged: string, change: (text: string) => string): string {
  const parts = tagged.split(new RegExp(`(${TAG.source})`));
  const at = parts.findIndex((part, i) => i % 2 === 0 && change(part) !== part);
  return at < 0 ? tagged : parts.with(at, change(parts[at])).join('');
}
