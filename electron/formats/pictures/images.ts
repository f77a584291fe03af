import type { Canvas } from '@napi-rs/canvas';
import { refusing } from '../pdf/open-pdf.ts';

/** A page or picture, which is decoded when it is drawn. */
export interface Picture {
  /** On white, with about this many pixels along its longer side. */
  draw(longerSide: number): Promise<Canvas>;
  /** Its file's name, or the words beside it in a Word file. */
  caption?: string;
}

const TIFF = /^(?:II\*\0|MM\0\*)/;
const OTHER_IMAGE = /^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|BM[^]{4}\0{4}|RIFF[^]{4}WEBP)/;
const MOST_PIXELS = 150_000_000;
/** A small picture is read better when enlarged, up to a point. */
const MOST_ENLARGED = 3;

const headOf = (bytes: Uint8Array) => String.fromCharCode(...bytes.subarray(0, 12));
export const isImage = (bytes: Uint8Array) => [TIFF, OTHER_IMAGE].some((start) => start.test(headOf(bytes)));

export const loadCanvas = () => import('@napi-rs/canvas');

type Drawable = Canvas | Awaited<ReturnType<Awaited<ReturnType<typeof loadCanvas>>['loadImage']>>;

/** `aspect` is the height of a pixel against its width, which in a fax is 2. */
async function onWhite(image: Drawable, longerSide: number, aspect = 1): Promise<Canvas> {
  const { createCanvas } = await loadCanvas();
  const scale = Math.min(MOST_ENLARGED, longerSide / Math.max(image.width, image.height * aspect));
  const canvas = createCanvas(Math.ceil(image.width * scale), Math.ceil(image.height * aspect * scale));
  const pen = canvas.getContext('2d');
  Object.assign(pen, { fillStyle: 'white', imageSmoothingQuality: 'high' });
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas;
}

async function tiffPages(bytes: Uint8Array): Promise<Picture[]> {
  const [{ default: tiff }, { createCanvas, ImageData }] = await Promise.all([import('utif2'), loadCanvas()]);
  const buffer = new Uint8Array(bytes).buffer;
  const pages = tiff.decode(buffer).filter((page) => page.t256 && page.t257);
  if (pages.length === 0) throw new Error('TIFF');
  return pages.map((directory) => ({
    draw(longerSide) {
      const page = { ...directory };
      const tag = (number: number) => {
        const [value, per = 1] = [(page[`t${number}`] as (number | number[])[] | undefined)?.[0] ?? 0].flat();
        return value / per;
      };
      if (tag(256) * tag(257) > MOST_PIXELS) throw new Error(`${tag(256)} × ${tag(257)}`);
      tiff.decodeImage(buffer, page);
      const canvas = createCanvas(page.width, page.height);
      const pixels = new Uint8ClampedArray(tiff.toRGBA8(page).buffer);
      canvas.getContext('2d').putImageData(new ImageData(pixels, page.width, page.height), 0, 0);
      return onWhite(canvas, longerSide, (tag(283) && tag(282) / tag(283)) || 1);
    },
  }));
}

/** The pictures of an image file, of which a TIFF file may have many. */
export async function picturesOfImage(name: string, bytes: Uint8Array, caption?: string): Promise<Picture[]> {
  const { loadImage } = await loadCanvas();
  const pages: Picture[] = TIFF.test(headOf(bytes))
    ? await tiffPages(bytes).catch(refusing(name))
    : [{ draw: async (longerSide) => onWhite(await loadImage(Buffer.from(bytes)), longerSide) }];
  return pages.map((page) => ({
    caption: pages.length === 1 ? caption : undefined,
    draw: (longerSide) =>
      Promise.resolve()
        .then(() => page.draw(longerSide))
        .catch(refusing(name)),
  }));
}
