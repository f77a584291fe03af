import { openSlot, TAG } from '../../../shared/markup.ts';
import { type Span, textAt } from '../../../shared/text.ts';
import { openWords, type Words } from '../languages/common/tree.ts';
import { PARAGRAPH_NUMBER } from '../languages/labels.ts';
import { capitalise } from '../matching/rewrite.ts';
import { hasCjk } from '../text/scripts.ts';

/** Words of a draft, by their place in it. */
export interface DraftWords extends Span {
  /** Where the source has them. */
  from?: Span;
  guessed: boolean;
  open: boolean;
}

const MEANINGFUL = /[\p{L}\p{N}\p{S}%]/u;
const CLOSES = /^[,;:.!?)\]”]/;
const SEPARATOR = /^[,;:.!?]$/;
const ENDS_SENTENCE = new RegExp(`(?:[.!?]|^${PARAGRAPH_NUMBER.source}|^\\[[^\\]]+\\]) $`);

/** The stretches of the source that no English and no grammar word accounts for. */
export function unplaced(source: string, accounted: readonly (Span | undefined)[]): Span[] {
  const isDone = new Uint8Array(source.length);
  for (const span of accounted) if (span) isDone.fill(1, span.start, span.end);
  for (const { 0: tag, index } of source.matchAll(TAG)) isDone.fill(1, index, index + tag.length);
  const spans: Span[] = [];
  for (const { 0: character, index } of source.matchAll(/./gsu)) {
    if (isDone[index] || !MEANINGFUL.test(character)) continue;
    const last = spans.at(-1);
    if (last?.end === index) last.end += character.length;
    else spans.push({ start: index, end: index + character.length });
  }
  return spans;
}

/** Whatever a parser left out comes back as an open slot, after the English of the source just before it. */
export function withNothingLost(source: string, written: readonly Words[], silent: readonly Span[]): Words[] {
  const all = [...written];
  for (const span of unplaced(source, [...silent, ...written.map(({ from }) => from)])) {
    const ends = all.map(({ from }) => (from && from.end <= span.start ? from.end : -1));
    const nearest = Math.max(-1, ...ends);
    all.splice(nearest < 0 ? 0 : ends.lastIndexOf(nearest) + 1, 0, openWords(textAt(source, span), span));
  }
  return all;
}

/** Sets the words with their spaces and capitals. Of two marks in a row, the later stays. */
export function writeOut(written: readonly Words[], startsSentence: boolean) {
  const shown = written
    .filter(({ text }) => text)
    .filter(({ text }, i, all) => text !== ',' || (i > 0 && !SEPARATOR.test(all[i + 1]?.text ?? '')))
    .filter(({ text }, i, all) => text !== ',' || !SEPARATOR.test(all[i - 1].text));
  const places: DraftWords[] = [];
  let target = '';
  for (const { text, from, guessed = false, open = false } of shown) {
    if (target && (open || !CLOSES.test(text)) && !/[([“]$/.test(target)) target += ' ';
    const isFirst = target ? ENDS_SENTENCE.test(target) : startsSentence;
    const isOpen = open || hasCjk(text);
    const english = isOpen ? openSlot(text.replace(/[«»]/g, '"')) : isFirst ? capitalise(text) : text;
    places.push({ start: target.length, end: (target += english).length, from, guessed, open: isOpen });
  }
  return { target, words: places };
}
