import type { Canvas } from '@napi-rs/canvas';
import type { Line } from 'tesseract.js';
import { quantile } from '../pdf/rows.ts';
import { loadCanvas, type Picture } from '../pictures/images.ts';
import { inkBands } from '../pictures/ink.ts';
import { confidenceOf, isLong } from './page-of-lines.ts';

// Makes of a picture what Tesseract reads best: upright lines, in type of the usual size.

/** In pixels: A4 at 300 dots an inch. */
const TO_READ = 3508;
/** In pixels. Larger type, as in a clipping from a page, is read badly. */
const [USUAL_TYPE, LARGEST_TYPE] = [42, 62];
/** Narrow strips part the lines of a page that lies askew, too. */
const STRIPS = 16;
const FEWEST_BANDS = 8;
const FEWEST_LINES = 2;
/** Tesseract's percentage for print that stands on its head is far lower. */
export const UPRIGHT = 45;

/** Undefined where the ink does not come in lines of one height. */
function heightOfType(canvas: Canvas): number | undefined {
  const heights = Array.from({ length: STRIPS }, (_, i) =>
    inkBands(canvas, { left: i / STRIPS, right: (i + 1) / STRIPS, top: 0, bottom: 1 }),
  )
    .flat()
    .map(({ top, bottom }) => (bottom - top) * canvas.height);
  const [low, middle, high] = [0.25, 0.5, 0.75].map((share) => quantile(heights, share));
  return heights.length >= FEWEST_BANDS && high < low * 1.3 ? middle : undefined;
}

export async function drawToRead(picture: Picture): Promise<Canvas> {
  const canvas = await picture.draw(TO_READ);
  const height = heightOfType(canvas) ?? 0;
  const longerSide = Math.max(canvas.width, canvas.height);
  const isLarge = height > LARGEST_TYPE && height < longerSide / 10;
  return isLarge ? picture.draw((longerSide * USUAL_TYPE) / height) : canvas;
}

/** Clockwise, by a multiple of 90 degrees. */
export function turned(picture: Picture, degrees: number): Picture {
  return {
    async draw(longerSide) {
      const page = await picture.draw(longerSide);
      const [width, height] = degrees % 180 ? [page.height, page.width] : [page.width, page.height];
      const canvas = (await loadCanvas()).createCanvas(width, height);
      const pen = canvas.getContext('2d');
      pen.translate(width / 2, height / 2);
      pen.rotate((degrees * Math.PI) / 180);
      pen.drawImage(page, -page.width / 2, -page.height / 2);
      return canvas;
    },
  };
}

/** The degrees by which a page seems to need turning. Tesseract finds lines in any direction, and reads those that run down. */
export function turnFor(lines: readonly Line[]): number {
  const long = lines.filter(({ words }) => isLong(words));
  if (long.length < FEWEST_LINES) return 0;
  const isRead = confidenceOf(long.flatMap(({ words }) => words)) >= UPRIGHT;
  const tall = long.filter(({ bbox }) => bbox.y1 - bbox.y0 > bbox.x1 - bbox.x0);
  if (tall.length * 2 > long.length) return isRead ? 270 : 90;
  return isRead ? 0 : 180;
}
