import type { Canvas } from '@napi-rs/canvas';
import type { Line } from 'tesseract.js';
import { FIELD } from '../pdf/columns.ts';
import { quantile } from '../pdf/rows.ts';
import { isProse, stretchesOf, typeSizeOf } from './page-of-lines.ts';
import type { Recogniser } from './tesseract.ts';

/** On a front page, the drawing beside the abstract and the number up its margin run into its lines: read it alone. */
export async function withAbstractAlone(recogniser: Recogniser, canvas: Canvas, lines: Line[]): Promise<Line[]> {
  const label = lines.find(({ text }) => FIELD.exec(text)?.[1] === '57');
  if (!label) return lines;
  const size = typeSizeOf(lines);
  const below = lines.filter(({ bbox }) => bbox.y0 > label.bbox.y0 + size);
  const prose = below.flatMap((line) => stretchesOf(line, size)).filter(isProse);
  const edge = quantile(
    prose.map((words) => words.at(-1)!.bbox.x1),
    0.7,
  );
  const isAlone = prose.every(([{ bbox }]) => bbox.x0 < canvas.width / 2);
  if (prose.length < 3 || !isAlone || label.bbox.x0 > canvas.width / 3) return lines;
  const left = Math.max(0, Math.round(label.bbox.x0 - size * 0.45));
  const top = Math.min(...below.map(({ bbox }) => bbox.y0), label.bbox.y1 + 5);
  const width = Math.round(Math.min(canvas.width, edge + size * 1.5)) - left;
  const alone = await recogniser.read(canvas, { left, top, width, height: canvas.height - top });
  return [...lines.filter((line) => !below.includes(line)), ...alone];
}
