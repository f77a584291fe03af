import { basename, dirname } from 'node:path';
import type { Worker } from 'node:worker_threads';
import type { Canvas } from '@napi-rs/canvas';
import type { Line, Rectangle, Worker as Tesseract } from 'tesseract.js';
import { inputError, msg } from '../../../shared/message.ts';

export interface Recogniser {
  read(canvas: Canvas, rectangle?: Rectangle): Promise<Line[]>;
}

const LOOK_UP_MS = 200;

/** As a PGM file, which takes no time to write or to read. */
function inGrey(canvas: Canvas): Buffer {
  const { width, height } = canvas;
  const { data } = canvas.getContext('2d').getImageData(0, 0, width, height);
  const grey = Buffer.allocUnsafe(width * height);
  for (let i = 0; i < grey.length; i++) grey[i] = (data[4 * i] + 2 * data[4 * i + 1] + data[4 * i + 2]) >> 2;
  return Buffer.concat([Buffer.from(`P5\n${width} ${height}\n255\n`), grey]);
}

/**
 * Lends a thread that has loaded one `.traineddata` file. Nothing is fetched: the engine is in its package.
 * `onWait` is called several times a second, and ends the work by throwing.
 */
export async function withRecogniser<T>(
  dataFile: string,
  onWait: () => void,
  use: (recogniser: Recogniser) => Promise<T>,
): Promise<T> {
  const { createWorker, OEM, PSM } = await import('tesseract.js');
  // With no language at first, since a failure within createWorker never settles its promise.
  const worker: Tesseract = await createWorker([], OEM.LSTM_ONLY, {
    langPath: dirname(dataFile),
    gzip: false,
    cacheMethod: 'none',
    // A failure rejects its own call. The thread then answers that call again, at which the library would throw.
    errorHandler: () => (worker as Tesseract & { worker: Worker }).worker.removeAllListeners('message'),
  });
  async function watched<R>(work: Promise<R>): Promise<R> {
    const finished = work.then(() => true);
    const tick = () => new Promise<boolean>((resolve) => setTimeout(resolve, LOOK_UP_MS, false));
    while (!(await Promise.race([finished, tick()]))) onWait();
    return work;
  }
  try {
    await worker.reinitialize(basename(dataFile, '.traineddata'), OEM.LSTM_ONLY).catch(() => {
      throw inputError(dataFile, undefined, msg('this is not language data for Tesseract 4 or later'));
    });
    await worker.setParameters({
      tessedit_pageseg_mode: PSM.AUTO,
      user_defined_dpi: '300',
      debug_file: '/dev/null',
    });
    return await use({
      async read(canvas, rectangle) {
        const reading = worker.recognize(inGrey(canvas), { rectangle }, { blocks: true, text: false });
        const { data } = await watched(reading);
        return (data.blocks ?? []).flatMap(({ paragraphs }) => paragraphs.flatMap(({ lines }) => lines));
      },
    });
  } finally {
    await worker.terminate();
  }
}
