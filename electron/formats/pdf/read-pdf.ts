import { inputError, type Message, msg } from '../../../shared/message.ts';
import { asParagraphs, type DocumentContent } from '../documents/content.ts';
import { ipcCodesIn } from '../documents/plain-text.ts';
import { type Line, linesOf } from './columns.ts';
import { type Page, readPages } from './fragments.ts';
import { readFrontPage } from './front-page.ts';
import { type BarePage, squeezed, withoutFurniture } from './furniture.ts';
import { pagesWithGaps, paragraphsOf } from './paragraphs.ts';
import { withScriptsInLine } from './raised-text.ts';
import { isRecognised, mendRecognised } from './recognition.ts';

const DRAWING_SHEET = /说明书附图|Sheet\d+of\d+/;
const ONLY_CAPTIONS = /^(?:【(?:図[^】]+|国際調査報告)】)*$/;
/** Chinese publications name their parts only in the running head. */
const PART_IN_HEAD = /权利要求书|说明书/;
const FRONT_PAGE_CONTINUED = /^フロントページの続き$/;
const UNREADABLE = /[\p{Co}\p{Cc}\ufffd]/gu;
const FEWEST_LETTERS = 10;

const textOf = (pages: readonly Page[]) =>
  pages.flatMap(({ fragments }) => fragments.map(({ text }) => text)).join('');

function whyUnreadable(pages: readonly Page[]): Message | undefined {
  const text = textOf(pages);
  if (
    pages.reduce((sum, { turned }) => sum + turned, 0) >
    Math.max(text.length, FEWEST_LETTERS * pages.length * 5)
  )
    return msg('the text of this PDF is vertical or turned, which Duiyi does not read');
  if ((text.match(UNREADABLE)?.length ?? 0) > text.length / 10)
    return msg(
      'the fonts of this PDF do not say which characters they draw. Run character recognition (OCR) on it first.',
    );
  if ((text.match(/\p{L}/gu)?.length ?? 0) < FEWEST_LETTERS)
    return msg(
      'this PDF is a scan: it has pictures of pages, and no text. Run character recognition (OCR) on it first.',
    );
}

/** Such as "2, 7–12". */
const listPages = (numbers: readonly number[]) =>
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
      ? [{ ...line, text: part, indent: Infinity, room: Infinity }, line]
      : [line];
  });
}

/** A patent's text, a paragraph a line. Of a front page it keeps the title, the abstract and the IPC codes. */
export async function readPdf(
  name: string,
  bytes: Uint8Array,
  onProgress?: (fraction: number) => void,
): Promise<DocumentContent> {
  const pages = withoutFurniture(
    (await readPages(name, bytes, onProgress)).map((page) => ({
      ...page,
      fragments: withScriptsInLine(page.fragments),
    })),
  );
  const obstacle = whyUnreadable(pages);
  if (obstacle) throw inputError(name, undefined, obstacle);

  const withText = pages.filter(
    (page) => !DRAWING_SHEET.test(page.heads) && !ONLY_CAPTIONS.test(squeezed(textOf([page]))),
  );
  const lines = isRecognised(textOf(withText)) ? await mendRecognised(linesOf(withText)) : linesOf(withText);
  const front = readFrontPage(
    lines.filter(({ page }) => page === 1),
    pages[0].heads !== '',
  );
  const body = front ? [...front.abstract, ...lines.filter(({ page }) => page > 1)] : lines;
  const continued = body.findIndex(({ text }) => FRONT_PAGE_CONTINUED.test(squeezed(text)));
  const bibliography = continued < 0 ? [] : body.splice(continued);
  const paragraphs = paragraphsOf(withPartHeadings(body, pages));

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
    paragraphs: asParagraphs(front?.title ? [front.title, ...paragraphs] : paragraphs),
    title: front?.title,
    ipc: ipcCodesIn(
      [...(front?.ipc ?? []), ...bibliography.map(({ text }) => text.normalize('NFKC'))].join('\n'),
    ),
    notes: notes.filter((note) => typeof note === 'object'),
  };
}
