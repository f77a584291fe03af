import { inputError, type Message, msg } from '../../../shared/message.ts';
import { NEEDS_SCAN_DATA, SCAN_LANG_NAMES, type ScanLang } from '../../../shared/pictures.ts';
import type { SourceLang } from '../../../shared/text.ts';
import type { DocumentContent } from '../documents/content.ts';
import { type Page, readPages } from '../pdf/fragments.ts';
import { withoutFurniture } from '../pdf/furniture.ts';
import { hasWords, isGarbled, isTurned } from '../pdf/page-kinds.ts';
import { contentOfPages, listPages } from '../pdf/read-pdf.ts';
import type { Picture } from '../pictures/images.ts';
import { inkBands, isLikeLine } from '../pictures/ink.ts';
import { withPictures } from '../pictures/pictures.ts';
import { withAbstractAlone } from './abstract.ts';
import { chooseLanguage, type ScanData } from './choose-language.ts';
import { pageOfLines } from './page-of-lines.ts';
import { type Recogniser, withRecogniser } from './tesseract.ts';
import { drawToRead, turned, turnFor } from './upright.ts';

/** In pixels: A4 at 75 dots an inch. */
const TO_GLANCE = 877;
const FEWEST_LINES = 5;
const PAGES_TO_GLANCE_AT = 4;

export interface ScanOptions {
  scanData?: ScanData;
  /** Narrows the languages that are tried. */
  lang?: SourceLang;
  /** Where the user has named it. */
  scanLang?: ScanLang;
  /** Reads the pictures of a PDF's pages, whatever text it holds. */
  asScan?: boolean;
  /** Ends the reading by throwing. */
  onProgress?: (fraction: number, step?: Message) => void;
}

const linesOn = async (picture: Picture) => inkBands(await picture.draw(TO_GLANCE)).filter(isLikeLine).length;

async function areBlank(pictures: readonly Picture[]): Promise<boolean> {
  for (const picture of pictures) if (inkBands(await picture.draw(TO_GLANCE)).length > 0) return false;
  return true;
}

async function tellLanguage(
  pictures: readonly Picture[],
  numbers: readonly number[],
  { scanData = {}, lang, onProgress }: ScanOptions,
) {
  let fullest = { picture: pictures[numbers[0] - 1], lines: 0 };
  for (const number of numbers.slice(0, PAGES_TO_GLANCE_AT)) {
    const lines = await linesOn(pictures[number - 1]);
    if (lines >= fullest.lines) fullest = { picture: pictures[number - 1], lines };
  }
  const report = () => onProgress?.(0, msg('Telling the language of the scan'));
  return chooseLanguage(fullest.picture, scanData, lang, report);
}

async function recognisePage(recogniser: Recogniser, picture: Picture, number: number, lang: ScanLang) {
  async function read(turn?: number) {
    const canvas = await drawToRead(turn ? turned(picture, turn) : picture);
    let lines = await recogniser.read(canvas);
    if (number === 1) lines = await withAbstractAlone(recogniser, canvas, lines);
    return {
      lines,
      page: pageOfLines(lines, { number, width: canvas.width, height: canvas.height, turn }, lang),
    };
  }
  const { lines, page } = await read();
  const turn = turnFor(lines);
  const upright = turn ? (await read(turn)).page : page;
  // Drawings are shown as they lie.
  return upright.isDrawing ? page : upright;
}

/** The given pages as they are read from their pictures. Undefined for want of language data. */
export async function recognisePages(
  pictures: readonly Picture[],
  numbers: readonly number[],
  options: ScanOptions,
): Promise<{ lang: ScanLang; pages: Page[] } | undefined> {
  const { scanData = {}, onProgress } = options;
  const lang = options.scanLang ?? (await tellLanguage(pictures, numbers, options));
  if (!lang || !scanData[lang]) return undefined;
  let report: (() => void) | undefined;
  const pages: Page[] = [];
  await withRecogniser(
    scanData[lang],
    () => report?.(),
    async (recogniser) => {
      for (const [done, number] of numbers.entries()) {
        const step = msg('Recognising page {page} of {pages}', { page: done + 1, pages: numbers.length });
        report = () => onProgress?.(done / numbers.length, step);
        report();
        pages.push(await recognisePage(recogniser, pictures[number - 1], number, lang));
      }
    },
  );
  return { lang, pages };
}

async function contentWith(name: string, pages: Page[], read: { lang: ScanLang; pages: Page[] }) {
  const all = pages.map((page) => read.pages.find(({ number }) => number === page.number) ?? page);
  const content = await contentOfPages(name, all);
  const note = msg(
    'These pages were read by character recognition, as {language}: {pages}. Check their numbers and signs against the picture.',
    { language: SCAN_LANG_NAMES[read.lang], pages: listPages(read.pages.map(({ number }) => number)) },
  );
  return { ...content, notes: [note, ...(content.notes ?? [])] };
}

/** A file that has only pictures of its pages. */
export const readScan = (name: string, bytes: Uint8Array, options: ScanOptions): Promise<DocumentContent> =>
  withPictures(name, bytes, async (pictures) => {
    const numbers = pictures.map((_, i) => i + 1);
    if (await areBlank(pictures)) throw inputError(name, undefined, msg('there is no text to translate'));
    const read = await recognisePages(pictures, numbers, options);
    if (!read) throw inputError(name, undefined, NEEDS_SCAN_DATA);
    return contentWith(name, read.pages, read);
  });

/** A PDF by its own text, and by its pictures where a page's text is missing or unreadable. */
export async function readPdfOrScan(
  name: string,
  bytes: Uint8Array,
  options: ScanOptions,
): Promise<DocumentContent> {
  if (options.asScan) return readScan(name, bytes, options);
  const pages = await readPages(name, bytes, options.onProgress);
  const legible = pages.filter((page) => !isGarbled(page));
  if (!isTurned(pages) && !hasWords(withoutFurniture(legible))) return readScan(name, bytes, options);
  const suspects = pages.filter((page) => isGarbled(page) || page.fragments.length + page.turned === 0);
  const own = await contentOfPages(
    name,
    pages.map((page) => (isGarbled(page) ? { ...page, fragments: [] } : page)),
  );
  if (suspects.length + own.withGaps.length === 0) return own;
  return withPictures(name, bytes, async (pictures) => {
    const numbers = [...own.withGaps];
    for (const page of suspects) {
      options.onProgress?.(page.number / pages.length);
      if (isGarbled(page) || (await linesOn(pictures[page.number - 1])) >= FEWEST_LINES)
        numbers.push(page.number);
    }
    if (numbers.length === 0) return own;
    // Gaps are found in English alone.
    const scanLang = own.withGaps.length > 0 ? 'en' : options.scanLang;
    const read = await recognisePages(
      pictures,
      numbers.sort((a, b) => a - b),
      { ...options, scanLang },
    );
    if (read) return contentWith(name, pages, read);
    const note = msg(
      'To have these pages read from their pictures, add their language under “Read a scan”: {pages}.',
      {
        pages: listPages(numbers),
      },
    );
    return { ...own, notes: [...(own.notes ?? []), note] };
  });
}
