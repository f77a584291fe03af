import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { PDFDocumentProxy } from 'pdfjs-dist';
import { inputError, msg } from '../../../shared/message.ts';

export const MAX_PAGES = 3000;
const HEAD_BYTES = 1024;

export const isPdf = (bytes: Uint8Array) => Buffer.from(bytes.subarray(0, HEAD_BYTES)).includes('%PDF-');

export const loadPdfjs = () => import('pdfjs-dist/legacy/build/pdf.mjs');

/** For the `catch` of whatever decodes a file. */
export const refusing =
  (name: string) =>
  (error: Error): never => {
    throw inputError(
      name,
      undefined,
      error.name === 'PasswordException'
        ? msg('this PDF has a password. Open it with that, and save a copy without one.')
        : msg('the file is damaged or cut short ({detail})', { detail: error.message }),
    );
  };

/** Character maps, fonts and decoders come from the installed package: nothing is fetched. */
export async function withPdf<T>(
  name: string,
  bytes: Uint8Array,
  use: (pdf: PDFDocumentProxy) => Promise<T>,
): Promise<T> {
  const { getDocument, VerbosityLevel } = await loadPdfjs();
  const folder = dirname(createRequire(import.meta.url).resolve('pdfjs-dist/package.json'));
  const loading = getDocument({
    data: new Uint8Array(bytes),
    cMapUrl: `${join(folder, 'cmaps')}/`,
    standardFontDataUrl: `${join(folder, 'standard_fonts')}/`,
    wasmUrl: `${join(folder, 'wasm')}/`,
    verbosity: VerbosityLevel.ERRORS,
  });
  try {
    const pdf = await loading.promise.catch(refusing(name));
    if (pdf.numPages > MAX_PAGES)
      throw inputError(
        name,
        undefined,
        msg('the PDF has more than {limit, number} pages', { limit: MAX_PAGES }),
      );
    return await use(pdf);
  } finally {
    await loading.destroy();
  }
}
