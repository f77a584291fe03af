import { inputError, msg } from '../../../shared/message.ts';
import { asParagraphs, type DocumentContent } from '../documents/content.ts';
import { ipcCodesIn } from '../documents/plain-text.ts';
import { type Line, linesOf } from './columns.ts';
import { type Page, readPages } from './fragments.ts';
import { readFrontPage } from './front-page.ts';
import { type BarePage, squeezed, withoutFurniture } from './furniture.ts';
import { hasNoProse, isTurned, textOf } from './page-kinds.ts';
import { pagesWithGaps, paragraphsOf } from './paragraphs.ts';
import { withScriptsInLine } from './raised-text.ts';
import { isRecognised, mendRecognised } from './recognition.ts';
import { sheetOf } from './sheets.ts';

/** Chinese publications name their parts only in the running head. */
const PART_IN_HEAD = /权利要求书|说明书/;
const FRONT_PAGE_CONTINUED = /^フロントページの続き$/;

/** Such as "2, 7–12". */
export const listPages = (numbers: readonly number[]) =>
  numbers
    .filter((number) => !numbers.includes(number - 1))
    .map((first) => {
      const last = numbers.find((number) => number >= first && !numbers.includes(number + 1));
      return last === first ? first : `${first}–${last}`;
    })
    .join(', ');

/** Puts the name of each part before its first line, as a heading. */
function withPartHeadings(lines: readonly Line[], pages: readonly BarePage[]): Line[] {
  const partOf = (line?: Line) => line && PART_IN_HEAD.exec(pages[line.page - 1].heads)?.[0];
  return lines.flatMap((line, i) => {
    const part = partOf(line);
    return part && part !== partOf(lines[i - 1])
      ? [{ ...line, text: part, indent: Infinity, room: Infinity, seen: [] }, line]
      : [line];
  });
}

/** A patent's text, a paragraph a line. Of a front page it keeps the title, the abstract and the IPC codes. */
export async function contentOfPages(name: string, placed: readonly Page[]): Promise<DocumentContent & { withGaps: number[] }> {
  const pages = withoutFurniture(
    placed.map((page) => ({ ...page, fragments: withScriptsInLine(page.fragments) })),
  );
  if (isTurned(pages))
    throw inputError(
      name,
      undefined,
      msg('the text of this PDF is vertical or turned, which Duiyi does not read'),
    );

  const withText = pages.filter((page) => !hasNoProse(page));
  const lines = isRecognised(textOf(withText)) ? await mendRecognised(linesOf(withText)) : linesOf(withText);
  const front = readFrontPage(
    lines.filter(({ page }) => page === 1),
    pages[0].heads !== '',
  );
  const body = front ? [...front.abstract, ...lines.filter(({ page }) => page > 1)] : lines;
  const continued = body.findIndex(({ text }) => FRONT_PAGE_CONTINUED.test(squeezed(text)));
  const bibliography = continued < 0 ? [] : body.splice(continued);
  const paragraphs = [
    ...(front?.title ? [{ text: front.title, lines: front.titleLines }] : []),
    ...paragraphsOf(withPartHeadings(body, pages)),
  ];
  const scanned = paragraphs
    .map((own, paragraph) => ({ paragraph, lines: own.lines.flatMap(({ seen = [] }) => seen) }))
    .filter((own) => own.lines.length > 0);

  const leftOut = pages.filter((page) => !withText.includes(page)).map(({ number }) => number);
  const withGaps = pagesWithGaps(body);
  const notes = [
    front && msg('Of the front page, only the title, the abstract and the IPC codes were read.'),
    leftOut.length > 0 &&
      msg('Pages of drawings, or without text, were left out: {pages}.', { pages: listPages(leftOut) }),
    withGaps.length > 0 &&
      msg('The PDF seems to hold only part of the text of these pages: {pages}.', {
        pages: listPages(withGaps),
      }),
  ];
  return {
    paragraphs: asParagraphs(paragraphs.map(({ text }) => text)),
    scanned: scanned.length > 0 ? scanned : undefined,
    // A row of captions at the top of each sheet passes for a running head.
    sheets: placed.map(sheetOf).filter(({ page, figures }) => figures.length > 0 || leftOut.includes(page)),
    withGaps,
    title: front?.title,
    ipc: ipcCodesIn(
      [...(front?.ipc ?? []), ...bibliography.map(({ text }) => text.normalize('NFKC'))].join('\n'),
    ),
    notes: notes.filter((note) => typeof note === 'object'),
  };
}

/** By its own text alone. */
export const readPdf = async (name: string, bytes: Uint8Array, onProgress?: (fraction: number) => void) =>
  contentOfPages(name, await readPages(name, bytes, onProgress));
