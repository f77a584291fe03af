import type { Canvas } from '@napi-rs/canvas';
import { SCAN_LANGS, type ScanLang } from '../../../shared/pictures.ts';
import type { SourceLang } from '../../../shared/text.ts';
import { UNSPACED } from '../documents/plain-text.ts';
import { loadCanvas, type Picture } from '../pictures/images.ts';
import { busiestBand } from '../pictures/ink.ts';
import { confidenceOf, isLong, stretchesOf, typeSizeOf } from './page-of-lines.ts';
import { type Recogniser, withRecogniser } from './tesseract.ts';
import { drawToRead, turned, turnFor, UPRIGHT } from './upright.ts';

/** The `.traineddata` file of each language that this computer has. */
export type ScanData = Partial<Record<ScanLang, string>>;

/** Of the page's height: about five lines. */
const SAMPLE = 0.1;
/** Print read in its own language gets about 90, and in a neighbouring one about 75. */
const CONVINCING = 85;
/** The data for Traditional Chinese reads Simplified print almost as surely, and writes it in Traditional characters. */
const HEAD_START: Partial<Record<ScanLang, number>> = { 'zh-Hans': 5 };

async function sampleOf(page: Canvas): Promise<Canvas> {
  // A wide picture may hold only a line or two.
  const { top, bottom } = busiestBand(
    page,
    Math.min(1, (SAMPLE * Math.max(page.height, page.width)) / page.height),
  );
  const sample = (await loadCanvas()).createCanvas(page.width, Math.round((bottom - top) * page.height));
  const pen = sample.getContext('2d');
  pen.fillStyle = 'white';
  pen.fillRect(0, 0, sample.width, sample.height);
  pen.drawImage(page, 0, -Math.round(top * page.height));
  return sample;
}

/** A sample that cannot be read is taken again with the page upright. */
async function firstSample(picture: Picture, recogniser: Recogniser) {
  const page = await drawToRead(picture);
  const canvas = await sampleOf(page);
  const lines = await recogniser.read(canvas);
  const isRead = lines.some(
    ({ words, bbox }) =>
      isLong(words) && confidenceOf(words) >= UPRIGHT && bbox.x1 - bbox.x0 > bbox.y1 - bbox.y0,
  );
  const turn = isRead ? 0 : turnFor(await recogniser.read(page));
  return turn ? { canvas: await sampleOf(await drawToRead(turned(picture, turn))) } : { canvas, lines };
}

/** Reads a sample in each language. Undefined if the page seems to be in one whose data is lacking. */
export async function chooseLanguage(
  picture: Picture,
  data: ScanData,
  given: SourceLang | undefined,
  onWait: () => void,
): Promise<ScanLang | undefined> {
  const possible = SCAN_LANGS.filter((lang) => lang === 'en' || lang.startsWith(given ?? ''));
  let sample: Canvas | undefined;
  const trials = [];
  for (const lang of possible) {
    if (!data[lang]) continue;
    const lines = await withRecogniser(data[lang], onWait, async (recogniser) => {
      if (sample) return recogniser.read(sample);
      const first = await firstSample(picture, recogniser);
      sample = first.canvas;
      return first.lines ?? recogniser.read(sample);
    });
    const stretches = lines.flatMap((line) => stretchesOf(line, typeSizeOf(lines)));
    // Short ones are labels, or strokes of a drawing, which any language reads badly.
    const words = (stretches.some(isLong) ? stretches.filter(isLong) : stretches).flat();
    const unspaced = words.filter(({ text }) => UNSPACED.test(text)).length;
    const confidence = confidenceOf(words);
    trials.push({
      lang,
      confidence: confidence + (HEAD_START[lang] ?? 0),
      isLatin: unspaced * 4 < words.length,
    });
    if (confidence >= CONVINCING + 3) break;
  }
  const best = trials.sort((a, b) => b.confidence - a.confidence).at(0);
  if (!best) return undefined;
  // The data of all four reads Latin letters, but only English data reads them well.
  if (best.isLatin && best.confidence > CONVINCING - 15) return data.en ? 'en' : undefined;
  if (best.lang === 'zh-Hant' && !data['zh-Hans']) return undefined;
  const isLacking = possible.some((lang) => lang !== 'en' && !data[lang]);
  return isLacking && best.confidence < CONVINCING ? undefined : best.lang;
}
