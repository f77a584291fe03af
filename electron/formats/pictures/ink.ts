import type { Canvas } from '@napi-rs/canvas';
import { type Box, WHOLE_PAGE } from '../../../shared/pictures.ts';
import { quantile } from '../pdf/rows.ts';

/** Of 255: how far ink stands out from the paper, which in a photograph is grey. */
const CONTRAST = 55;
const PAPER_ROWS = 9;

function inkTest(canvas: Canvas): (green: number) => boolean {
  const greens = Array.from({ length: PAPER_ROWS }, (_, i) => {
    const y = Math.floor(((i + 0.5) / PAPER_ROWS) * canvas.height);
    return [
      ...canvas
        .getContext('2d')
        .getImageData(0, y, canvas.width, 1)
        .data.filter((_, at) => at % 32 === 1),
    ];
  });
  const paper = quantile(greens.flat(), 0.5);
  return (green) => Math.abs(green - paper) >= CONTRAST;
}

/** For each row of pixels in a box, where its ink begins and ends. */
function inkOfRows(canvas: Canvas, box: Box, isInk = inkTest(canvas)) {
  const [x, y] = [Math.floor(box.left * canvas.width), Math.floor(box.top * canvas.height)];
  const width = Math.max(1, Math.floor(box.right * canvas.width) - x);
  const height = Math.max(1, Math.floor(box.bottom * canvas.height) - y);
  const { data } = canvas.getContext('2d').getImageData(x, y, width, height);
  return Array.from({ length: height }, (_, row) => {
    const isWhite = (column: number) => !isInk(data[(row * width + column) * 4 + 1]);
    let [first, last] = [0, width - 1];
    while (first < width && isWhite(first)) first++;
    while (last > first && isWhite(last)) last--;
    return first === width
      ? undefined
      : {
          left: (x + first) / canvas.width,
          top: (y + row) / canvas.height,
          right: (x + last + 1) / canvas.width,
          bottom: (y + row + 1) / canvas.height,
        };
  });
}

const around = (a: Box, b: Box): Box => ({
  left: Math.min(a.left, b.left),
  top: Math.min(a.top, b.top),
  right: Math.max(a.right, b.right),
  bottom: Math.max(a.bottom, b.bottom),
});

/** The box without its white margins. */
export function inkedPart(canvas: Canvas, box: Box): Box {
  const rows = inkOfRows(canvas, box, (green) => green <= 255 - CONTRAST).filter((row) => row !== undefined);
  return rows.length > 0 ? rows.reduce(around) : box;
}

/** The stretches of ink between white rows, from the top down. */
export function inkBands(canvas: Canvas, box = WHOLE_PAGE): Box[] {
  const bands: Box[] = [];
  inkOfRows(canvas, box).forEach((row, i, rows) => {
    if (row) bands.push(rows[i - 1] ? around(bands.pop()!, row) : row);
  });
  return bands;
}

/** Wide, and as high as a line of type. */
export const isLikeLine = ({ left, top, right, bottom }: Box) =>
  right - left > 0.4 && bottom - top > 0.006 && bottom - top < 0.025;

/** The band of about this share of the page's height that has the most strokes, widened so as to cut few of them. */
export function busiestBand(canvas: Canvas, share: number): Pick<Box, 'top' | 'bottom'> {
  const { width, height } = canvas;
  const { data } = canvas.getContext('2d').getImageData(0, 0, width, height);
  const isInk = inkTest(canvas);
  const strokes = Array.from({ length: height }, (_, row) => {
    let count = 0;
    for (let at = row * width * 4 + 5; at < (row + 1) * width * 4; at += 4)
      if (isInk(data[at]) && !isInk(data[at - 4])) count++;
    return count;
  });
  const rows = Math.round(share * height);
  let [end, most, sum] = [rows, 0, 0];
  strokes.forEach((count, row) => {
    sum += count - (strokes[row - rows] ?? 0);
    if (sum > most) [end, most] = [Math.max(rows, row + 1), sum];
  });
  const reach = Math.ceil(rows / 5);
  /** The emptiest row beyond an edge, and a little more. */
  const beyond = (edge: number, step: number) =>
    Array.from({ length: reach }, (_, i) => edge + i * step).reduce((a, b) =>
      (strokes[b] ?? 0) < (strokes[a] ?? 0) ? b : a,
    ) +
    8 * step;
  return { top: beyond(end - rows, -1) / height, bottom: beyond(end, 1) / height };
}
