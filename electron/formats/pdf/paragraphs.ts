import { OPENING_PARAGRAPH_NUMBER } from '../../engine/languages/labels.ts';
import { UNSPACED } from '../documents/plain-text.ts';
import { createLineJoiner } from './broken-words.ts';
import type { Line } from './columns.ts';
import { quantile } from './rows.ts';

/** A paragraph number, unless the sentence only refers to it. */
export const NUMBERED = new RegExp(`${OPENING_PARAGRAPH_NUMBER.source}(?! ?[a-z,.]|[，、。の])`);
export const ITEM_START = /^(?:【|[-•・] |Fig\. ?\d+\w?\. |[\d０-９]{1,3}[.．、](?![\d０-９]))/;
const ENDS_SENTENCE = /[.。．:：;】]$/;
const ENDS_ELEMENT = /(?:[。；：]|[;:；] ?(?:and|or|以?及|和|或)?)$/;
const CAPITALS = /^[A-Z][^a-z]{3,}$/;
/** In line pitches. */
const PARAGRAPH_GAP = 1.45;
/** In ems. */
const INDENT = 0.6;

/** The usual distance between two baselines. */
export const pitchOf = (lines: readonly Line[]) =>
  quantile(
    lines
      .slice(1)
      .map(({ y }, i) => y - lines[i].y)
      .filter((step) => step > 0),
    0.4,
  );

/** Whether the start of the next line would have fitted on this one. */
function endsEarly(line: Line, next: Line): boolean {
  const firstWord = /^[!-~]*/.exec(next.text)![0];
  const wordWidth = (firstWord.length * next.width) / next.text.length;
  return line.room > wordWidth + line.size * (UNSPACED.test(line.text) ? 2.2 : 1);
}

interface Layout {
  pitch: number;
  /** All lines of a paragraph are indented but the first. */
  hangs: boolean;
}

function startsParagraph(
  line: Line,
  previous: Line,
  previousIsFirst: boolean,
  { pitch, hangs }: Layout,
): boolean {
  if (NUMBERED.test(line.text)) return true;
  if (line.page === previous.page && line.y - previous.y > pitch * PARAGRAPH_GAP) return true;
  if (CAPITALS.test(previous.text) && CAPITALS.test(line.text) && previous.indent > previous.size)
    return false;
  if (endsEarly(previous, line)) return true;
  if (ENDS_SENTENCE.test(previous.text) && ITEM_START.test(line.text)) return true;
  const step = line.size * INDENT;
  if (hangs) return line.indent < previous.indent - step && line.y > previous.y;
  if (ENDS_ELEMENT.test(previous.text) && line.indent > step) return true;
  // A deeper indent under a first line is a hanging one, and a new column may have another margin.
  const mayEnd = ENDS_SENTENCE.test(previous.text) || (!previousIsFirst && line.y > previous.y);
  return mayEnd && line.indent > previous.indent + step && !/^[a-z]/.test(line.text);
}

/** Character recognition sometimes finds only scattered lines of a page: they begin in mid-sentence, after a gap. */
export function pagesWithGaps(lines: readonly Line[]): number[] {
  const gap = pitchOf(lines) * PARAGRAPH_GAP;
  return [...Map.groupBy(lines, ({ page }) => page)]
    .filter(([, onPage]) => {
      const stray = onPage.filter(
        ({ text, y }, i) => i > 0 && y - onPage[i - 1].y > gap && /^[a-z]/.test(text),
      );
      return stray.length > Math.max(5, onPage.length / 3);
    })
    .map(([page]) => page);
}

export function paragraphsOf(lines: readonly Line[]): { text: string; lines: Line[] }[] {
  const afterFullLines = lines.filter((_, i) => i > 0 && lines[i - 1].room < lines[i - 1].size);
  const hangs =
    quantile(
      afterFullLines.map(({ indent, size }) => indent / size),
      0.3,
    ) > INDENT;
  const layout = { pitch: pitchOf(lines), hangs };
  const join = createLineJoiner(lines.map(({ text }) => text));
  const paragraphs: Line[][] = [];
  lines.forEach((line, i) => {
    const open = paragraphs.at(-1);
    if (open && !startsParagraph(line, lines[i - 1], open.length === 1, layout)) open.push(line);
    else paragraphs.push([line]);
  });
  return paragraphs.map((own) => ({ text: own.map(({ text }) => text).reduce((first, second) => join(first, second)), lines: own }));
}
