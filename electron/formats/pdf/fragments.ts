import type { PDFPageProxy } from 'pdfjs-dist';
import type { ScanLine } from '../../../shared/pictures.ts';
import { loadPdfjs, refusing, withPdf } from './open-pdf.ts';

/** Kangxi radicals and ligatures, which fonts give in place of the characters that they look like. */
const LOOKALIKES = /[\u2e80-\u2fdf\ufb00-\ufb06]/g;

/** A stretch of text on one baseline. Measures are in points, from the top left corner. */
export interface Fragment {
  text: string;
  left: number;
  right: number;
  y: number;
  size: number;
  /** Where it was read from a picture. */
  seen?: ScanLine;
}

export interface Page {
  number: number;
  width: number;
  height: number;
  fragments: Fragment[];
  /** How many characters do not run from left to right. */
  turned: number;
  /** Character recognition found a drawing on it, and no sentence. */
  isDrawing?: boolean;
}

type Matrix = [number, number, number, number, number, number];

async function readPage(page: PDFPageProxy, multiply: (a: number[], b: number[]) => number[]): Promise<Page> {
  const { width, height, transform } = page.getViewport({ scale: 1 });
  const fragments = new Map<string, Fragment>();
  let turned = 0;
  let last: Fragment | undefined;
  for (const item of (await page.getTextContent({ disableNormalization: true })).items) {
    if (!('str' in item) || !item.str) continue;
    const [run, rise, , size, left, y] = multiply(transform, item.transform as number[]) as Matrix;
    const text = item.str.replace(LOOKALIKES, (character) => character.normalize('NFKC'));
    if (item.dir === 'ttb' || Math.abs(rise) > run / 4) turned += text.length;
    else if (text.trim()) {
      last = { text, left, right: left + item.width, y, size: Math.abs(size) };
      // Bold is sometimes made by printing twice.
      fragments.set(`${Math.round(left)} ${Math.round(y)} ${text}`, last);
    } else if (last) last.text += ' ';
  }
  page.cleanup();
  return { number: page.pageNumber, width, height, fragments: [...fragments.values()], turned };
}

/** The text of each page, as it is placed. */
export const readPages = (name: string, bytes: Uint8Array, onProgress?: (fraction: number) => void) =>
  withPdf(name, bytes, async (pdf) => {
    const { Util } = await loadPdfjs();
    const pages: Page[] = [];
    for (let number = 1; number <= pdf.numPages; number++) {
      onProgress?.(number / pdf.numPages);
      const reading = pdf
        .getPage(number)
        .then((page) => readPage(page, (a, b) => Util.transform(a, b) as number[]));
      pages.push(await reading.catch(refusing(name)));
    }
    return pages;
  });
