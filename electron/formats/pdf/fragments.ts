import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { PDFPageProxy } from 'pdfjs-dist';
import { inputError, msg } from '../../../shared/message.ts';

const MAX_PAGES = 3000;
/** Kangxi radicals and ligatures, which fonts give in place of the characters that they look like. */
const LOOKALIKES = /[\u2e80-\u2fdf\ufb00-\ufb06]/g;

/** A stretch of text on one baseline. Measures are in points, from the top left corner. */
export interface Fragment {
  text: string;
  left: number;
  right: number;
  y: number;
  size: number;
}

export interface Page {
  number: number;
  width: number;
  height: number;
  fragments: Fragment[];
  /** How many characters do not run from left to right. */
  turned: number;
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

/** The text of each page, as it is placed. Character maps come from the installed package: nothing is fetched. */
export async function readPages(name: string, bytes: Uint8Array, onProgress?: (fraction: number) => void) {
  const { getDocument, Util, VerbosityLevel } = await import('pdfjs-dist/legacy/build/pdf.mjs');
  const folder = dirname(createRequire(import.meta.url).resolve('pdfjs-dist/package.json'));
  const loading = getDocument({
    data: new Uint8Array(bytes),
    cMapUrl: `${join(folder, 'cmaps')}/`,
    standardFontDataUrl: `${join(folder, 'standard_fonts')}/`,
    verbosity: VerbosityLevel.ERRORS,
  });
  const refuse = (error: Error): never => {
    throw inputError(
      name,
      undefined,
      error.name === 'PasswordException'
        ? msg('this PDF has a password. Open it with that, and save a copy without one.')
        : msg('the file is damaged or cut short ({detail})', { detail: error.message }),
    );
  };
  try {
    const pdf = await loading.promise.catch(refuse);
    if (pdf.numPages > MAX_PAGES)
      throw inputError(
        name,
        undefined,
        msg('the PDF has more than {limit, number} pages', { limit: MAX_PAGES }),
      );
    const pages: Page[] = [];
    for (let number = 1; number <= pdf.numPages; number++) {
      onProgress?.(number / pdf.numPages);
      const reading = pdf
        .getPage(number)
        .then((page) => readPage(page, (a, b) => Util.transform(a, b) as number[]));
      pages.push(await reading.catch(refuse));
    }
    return pages;
  } finally {
    await loading.destroy();
  }
}
