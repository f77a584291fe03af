import { stripTags } from '../../../shared/markup.ts';
import type { Span } from '../../../shared/text.ts';
import {
  CONTINUES_ABBREVIATION,
  GLUED_FIGURE,
  LEADS_TO_EXAMPLE,
  NEVER_LAST,
  NOT_LAST_BEFORE_NUMBER,
  SENTENCE_OPENER,
} from '../languages/en/sentences.ts';
import type { SourceLanguage } from '../languages/index.ts';
import { PARAGRAPH_NUMBER } from '../languages/labels.ts';
import { remember } from '../remember.ts';
import { findAll } from '../text/find-all.ts';

/** A sentence also ends at a semicolon and at the end of a line: claims and abstracts are translated so. */
export type Grain = 'sentence' | 'clause';

/** Says whether the text may be cut after the mark at `at`, in a piece that began at `start`. */
type EndsPiece = (line: string, start: number, at: number) => boolean;

const LINE = /[^\n\r\u2028\u2029]+/g;
/** A paragraph number or a 【heading】 that opens a line or follows a full stop is a piece of its own. */
const LABEL = new RegExp(`(?<=(?:^|[。．.】])\\s*)(?:${PARAGRAPH_NUMBER.source}|【[^【】]{1,40}】)`, 'g');
const BRACKETED =
  /[(（[［{][^()（）[\]［］{}。]{0,120}[)）\]］}]|[「『“《][^「」『』“”《》。]{0,60}[」』”》]|&#?\w{2,8};/g;
const CLOSERS = /(?:[)）\]］」』”’"'。！？!?]|⟨\d+⟧)*/y;
const STRAIGHT_QUOTE_OPENS = /^["'][^\s]/;

/** Hides the marks inside short brackets and quotations, such as (1, 2), but for a closing full stop. */
const maskBrackets = (line: string) =>
  line.replace(
    BRACKETED,
    (found) => found[0] + found.slice(1).replace(/[,，、､;；:：．!?！？]|\.(?!.$)/g, '_'),
  );

function endOfClosers(line: string, from: number): number {
  if (STRAIGHT_QUOTE_OPENS.test(line.slice(from, from + 2))) return from;
  CLOSERS.lastIndex = from;
  CLOSERS.test(line);
  return CLOSERS.lastIndex;
}

function split(text: string, marks: RegExp, endsPiece: EndsPiece): Span[] {
  const spans: Span[] = [];
  for (const { 0: written, index: offset } of findAll(LINE, text)) {
    const line = maskBrackets(written);
    const first = spans.length;
    let start = 0;
    const cutAt = (end: number) => {
      const piece = line.slice(start, end);
      const span = {
        start: offset + end - piece.trimStart().length,
        end: offset + start + piece.trimEnd().length,
      };
      start = end;
      if (span.start >= span.end) return;
      // Stray marks and tags belong to the piece before them.
      const isStray = spans.length > first && !/[\p{L}\p{N}]/u.test(stripTags(piece));
      spans.push(isStray ? { start: spans.pop()!.start, end: span.end } : span);
    };
    const cutUpTo = (end: number) => {
      const from = start;
      for (const { index } of findAll(marks, line.slice(from, end))) {
        const at = from + index;
        if (at >= start && endsPiece(line, start, at)) cutAt(Math.min(end, endOfClosers(line, at + 1)));
      }
      cutAt(end);
    };
    for (const label of findAll(LABEL, line)) {
      cutUpTo(label.index);
      cutAt(label.index + label[0].length);
    }
    cutUpTo(line.length);
  }
  return spans;
}

const ALPHANUMERIC = /[\dA-Za-z０-９Ａ-Ｚａ-ｚ]/;
const DIGIT = /[\d０-９]/;

/** 1,000, 1：2 and the signs 10a、10b. */
const joinsNumbers = (line: string, at: number) =>
  ALPHANUMERIC.test(line.charAt(at - 1)) && DIGIT.test(line.charAt(at + 1));

/** Tells whether a mark of a source text can end no clause, since it is in a number, short brackets or a quotation. */
export function boundMarks({ sentences }: SourceLanguage, text: string): (at: number) => boolean {
  const masked = maskBrackets(text);
  return (at) =>
    masked[at] !== text[at] || (sentences.clauseEnds.includes(text[at]) && joinsNumbers(text, at));
}

const anyOf = remember((marks) => new RegExp(`[${marks}]`, 'g'));

export function splitSource({ sentences }: SourceLanguage, text: string, grain: Grain): Span[] {
  const { sentenceEnds, clauseEnds, leadIn } = sentences;
  const marks = [...sentenceEnds, ...(grain === 'clause' ? clauseEnds : [])];
  return split(text, anyOf(marks.join('')), (line, start, at) => {
    const [before = '', mark, after = ''] = [line[at - 1], line[at], line[at + 1]];
    // 0．5, No．5 and the number of a claim.
    if (mark === '．') return !ALPHANUMERIC.test(before) || (!ALPHANUMERIC.test(after) && at - start > 6);
    if (sentenceEnds.includes(mark)) return true;
    if (joinsNumbers(line, at)) return false;
    return !leadIn.test(line.slice(start, at + 1).trim());
  });
}

/** "1." before a claim, or "IV." before a heading. */
const ITEM_LABEL = /^\s*(?:\d+(?:\.\d+)*|[A-Za-z]|[IVX]+)$/;
const INITIAL = /(?:^|[\s.])[A-Z]$/;
const NEXT_WORD = /^[)\]”’"']*(?:⟨\d+⟧)*\s+(?:⟦\d+[⟩⟧])*([([“‘"']*[\p{Lu}\d].*)/u;

function endsEnglishSentence(line: string, start: number, at: number): boolean {
  const before = line.slice(Math.max(start, at - 20), at);
  const after = line.slice(at + 1, at + 30);
  // Scraped text loses the space: "a base (1).The base".
  const next =
    NEXT_WORD.exec(after)?.[1] ?? (/[a-z\d)]$/.test(before) && SENTENCE_OPENER.test(after) ? after : '');
  if (!next) return false;
  if (line[at] !== '.') return true;
  if (NEVER_LAST.test(before) || GLUED_FIGURE.test(before) || (at - start <= 20 && ITEM_LABEL.test(before)))
    return false;
  if (NOT_LAST_BEFORE_NUMBER.test(before)) return !CONTINUES_ABBREVIATION.test(next);
  return !INITIAL.test(before) || SENTENCE_OPENER.test(next) || next.startsWith('[');
}

export function splitEnglish(text: string, grain: Grain): Span[] {
  return split(text, grain === 'clause' ? /[.!?;,:]/g : /[.!?;]/g, (line, start, at) => {
    if (line[at] === ';') return true;
    if ('.!?'.includes(line[at])) return endsEnglishSentence(line, start, at);
    const [before, after] = [line.slice(Math.max(start, at - 8), at), line.slice(at + 1, at + 8)];
    if (LEADS_TO_EXAMPLE.test(before) || (/\d[a-z']?$/i.test(before) && /^ ?\d/.test(after))) return false;
    return /^[”’"']?\s/.test(after);
  });
}
