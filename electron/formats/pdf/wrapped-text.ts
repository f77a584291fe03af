import { msg } from '../../../shared/message.ts';
import { languages } from '../../engine/languages/index.ts';
import { english } from '../../engine/languages/en/index.ts';
import { type DocumentContent, type FileParagraph, textParagraphs } from '../documents/content.ts';
import { UNSPACED } from '../documents/plain-text.ts';
import { withSymbolsDrawn } from '../../../shared/typography/symbol-font.ts';
import { createLineJoiner } from './broken-words.ts';
import { withLooseScripts } from './loose-scripts.ts';
import { ITEM_START, NUMBERED } from './paragraphs.ts';
import { findFurniture, withoutMarginNumbers } from './pasted-furniture.ts';

// Text whose lines end where a page or a window did, as when it is copied from a PDF.

/** In Latin letters, of which a Chinese character is as wide as two. */
const NARROWEST = 24;
const WIDEST = 220;
/** Shares of the margin between which a line counts as full. Proportional type and whole words make it ragged. */
const FULL = 0.75;
const OVERLONG = 1.35;
const FINISHED = /(?:[。．.！!？?；;：:】]["'”’」』)）]?|[;；，,] ?(?:and|or|以?及|和|或))$/;
const PAUSED = /[，,、]$/;
const PROSE = /[，。、；]|[a-z\d)][,.;] /;
const LIST_ITEM = /^(?:[(（][\da-z]{1,3}[)）] ?(?![，。、,.;；的和与與をのがはにと])|[①-⑳])/;
const CLAIM_START = /^\d{1,3} ?[.．、](?!\d)/;
const NEVER_FIRST = /^[，。、；：）」』,;)]/;
const ENDS_ELEMENT = /[ぁ-ん][、，]$/;
const ABBREVIATION = /\b(?:FIGS?|Figs?|Nos?|e\.g|i\.e)\.$/;
const LONGEST_HEADING = 70;
/** In a longer text, one broken line is chance. */
const FEW_LINES = 12;
const MOST_QUOTED = 3;

const WIDE = new RegExp(UNSPACED.source, 'gu');
const widthOf = (line: string) => line.replace(WIDE, '..').length;

const isHeading = (line: string) =>
  line.length <= LONGEST_HEADING &&
  !PROSE.test(line) &&
  (english.headings.sectionOf(line.toLowerCase()) ??
    Object.values(languages).find((language) => language.headings.sectionOf(language.key(line)))) !==
    undefined;
const startsAnew = (line: string) => NUMBERED.test(line) || line.startsWith('【') || isHeading(line);

/** The width at which the lines were broken, if they were: many stop there, inside sentences that go on below. */
function findMargin(all: readonly string[]): number | undefined {
  const lines = all.filter(Boolean);
  const stops = (line: string) => !FINISHED.test(line) && !PAUSED.test(line) && !line.includes('\t');
  const broken: number[] = [];
  let goesOn = false;
  for (let i = lines.length - 2; i >= 0; i--) {
    const [line, next] = [lines[i], lines[i + 1]];
    const width = widthOf(line);
    // A list of titles or terms has unfinished lines too, but no sentence runs through them.
    goesOn =
      !startsAnew(next) && !ITEM_START.test(next) && (FINISHED.test(next) || PROSE.test(next) || goesOn);
    const isProse =
      PROSE.test(line) ||
      /^[a-z]/.test(next) ||
      lines[i - 1]?.endsWith('，') ||
      (i > 0 && stops(lines[i - 1]) && PROSE.test(lines[i - 1]));
    if (stops(line) && goesOn && isProse && width >= NARROWEST && width <= WIDEST) broken.push(width);
  }
  const near = (edge: number) => broken.filter((width) => width <= edge && width >= edge * FULL).length;
  const widths = lines.map(widthOf);
  function isMargin({ edge, count }: { edge: number; count: number }): boolean {
    const reaching = widths.filter((width) => width >= edge * FULL);
    const hasLonger = reaching.some((width) => width > edge * OVERLONG);
    return count >= reaching.length * (hasLonger ? 0.4 : 0.25) && (count > 1 || lines.length <= FEW_LINES);
  }
  return [...new Set(broken)]
    .map((edge) => ({ edge, count: near(edge) }))
    .sort((a, b) => b.count - a.count || b.edge - a.edge)
    .find(isMargin)?.edge;
}

/** Whether `next` goes on with `paragraph`, whose last line is `line`. */
function continues(
  paragraph: string,
  line: string,
  next: string,
  margin: number,
  isAfterBlank: boolean,
): boolean {
  if (startsAnew(next) || isHeading(line) || line.includes('\t')) return false;
  const isFull = widthOf(line) >= margin * FULL;
  const isItem = ITEM_START.test(next) || LIST_ITEM.test(next) || CLAIM_START.test(next);
  // Only the next number surely ends a numbered paragraph.
  if (FINISHED.test(line) && !ABBREVIATION.test(line))
    return isFull && !isAfterBlank && !isItem && NUMBERED.test(paragraph);
  if (NEVER_FIRST.test(next)) return true;
  if (isFull) return !isItem || (PROSE.test(line) && !PAUSED.test(line));
  // Some viewers also break a line at each comma. Japanese gives each element of a claim a line that ends in one.
  if (isItem || isAfterBlank || ENDS_ELEMENT.test(line)) return false;
  return /^[a-z]/.test(next) || PAUSED.test(line) || PROSE.test(paragraph.slice(-2 * margin));
}

/** A paragraph a line, unless the lines are wrapped: then they are joined, and what the pages added is left out. */
export function readText(text: string): DocumentContent {
  const asWritten = textParagraphs(withSymbolsDrawn(text));
  const written = asWritten.map(({ source }) => source);
  const numbered = withoutMarginNumbers(written);
  const margin = findMargin(numbered.lines);
  if (!margin) return { paragraphs: asWritten };

  const lines = withLooseScripts(numbered.lines);
  const isFull = (line: string) => widthOf(line) >= margin * FULL;
  const furniture = findFurniture(lines, (line) => isFull(line) && !FINISHED.test(line));
  const join = createLineJoiner(lines);
  const paragraphs: FileParagraph[] = [];
  let last = '';
  let isAfterBlank = false;
  for (const [i, line] of lines.entries()) {
    if (!line || furniture.has(i)) {
      isAfterBlank ||= !line;
      continue;
    }
    const open = paragraphs.at(-1);
    if (open && continues(open.source, last, line, margin, isAfterBlank))
      open.source = join(open.source, line);
    else paragraphs.push({ index: open ? open.index + (isAfterBlank ? 2 : 1) : 0, source: line });
    [last, isAfterBlank] = [line, false];
  }
  const examples = [...new Set([...furniture].map((i) => lines[i]))].sort((a, b) => b.length - a.length);
  const notes = [
    msg('The lines were broken inside sentences, and have been joined.'),
    furniture.size > 0 &&
      msg(
        'Running heads and page or margin numbers were left out ({count, plural, one {# line} other {# lines}}), such as: {examples}',
        {
          count: furniture.size,
          examples: examples.slice(0, MOST_QUOTED).join(' | '),
        },
      ),
    numbered.count > 0 && msg('The numbers in the margin of every fifth or tenth line were left out.'),
  ];
  return { paragraphs, notes: notes.filter((note) => note !== false) };
}
