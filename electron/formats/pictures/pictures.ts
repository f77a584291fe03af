import { posix } from 'node:path';
import type { PDFDocumentProxy } from 'pdfjs-dist';
import { inputError, msg } from '../../../shared/message.ts';
import { PICTURE_EXTENSIONS } from '../../../shared/pictures.ts';
import { isPdf, refusing, withPdf } from '../pdf/open-pdf.ts';
import { isZip, unzip } from '../zip/zip.ts';
import { isImage, loadCanvas, type Picture, picturesOfImage } from './images.ts';
import { wordPictures } from './word-pictures.ts';

const isHidden = (path: string) => /(?:^|\/)(?:\.|__MACOSX|Thumbs\.db$)|\/$/.test(path);

/** A zip file of nothing but pictures, which are the pages of one document in the order of their names. */
export function isPictureArchive(name: string, bytes: Uint8Array): boolean {
  const paths: string[] = [];
  if (isZip(bytes))
    unzip(name, bytes, (path) => {
      if (!isHidden(path)) paths.push(path.toLowerCase());
      return false;
    });
  return paths.length > 0 && paths.every((path) => PICTURE_EXTENSIONS.includes(posix.extname(path)));
}

const pagesOfPdf = (name: string, pdf: PDFDocumentProxy): Picture[] =>
  Array.from({ length: pdf.numPages }, (_, i) => ({
    async draw(longerSide) {
      const { createCanvas } = await loadCanvas();
      const page = await pdf.getPage(i + 1).catch(refusing(name));
      const { width, height } = page.getViewport({ scale: 1 });
      const viewport = page.getViewport({ scale: longerSide / Math.max(width, height) });
      const canvas = createCanvas(Math.ceil(viewport.width), Math.ceil(viewport.height));
      await page.render({ canvas: canvas as never, viewport }).promise.catch(refusing(name));
      page.cleanup();
      return canvas;
    },
  }));

async function picturesOfFile(name: string, bytes: Uint8Array): Promise<Picture[]> {
  if (isImage(bytes)) return picturesOfImage(name, bytes, posix.parse(name).name);
  if (!isZip(bytes)) throw inputError(name, undefined, msg('this is not a PDF, Word or image file'));
  const parts = isPictureArchive(name, bytes)
    ? Object.entries(unzip(name, bytes, (path) => !isHidden(path)))
        .sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))
        .map(([path, content]) => ({ path, bytes: content, caption: posix.parse(path).name }))
    : wordPictures(name, bytes).filter((picture) => isImage(picture.bytes));
  const pictures = parts.map((part) => picturesOfImage(`${name} (${part.path})`, part.bytes, part.caption));
  return (await Promise.all(pictures)).flat();
}

/** Lends the pages of a PDF, an image file or an archive of images, or the pictures of a Word file. */
export async function withPictures<T>(
  name: string,
  bytes: Uint8Array,
  use: (pictures: Picture[]) => T | Promise<T>,
): Promise<T> {
  return isPdf(bytes) && !isZip(bytes)
    ? withPdf(name, bytes, async (pdf) => use(pagesOfPdf(name, pdf)))
    : use(await picturesOfFile(name, bytes));
}
