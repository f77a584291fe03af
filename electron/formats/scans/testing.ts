import { createCanvas } from '@napi-rs/canvas';

// Builders of invented scans, for tests and measurements.

const FONTS = {
  'zh-Hans': '"Noto Sans CJK SC", "PingFang SC", "Microsoft YaHei"',
  'zh-Hant': '"Noto Sans CJK TC", "PingFang TC", "Microsoft JhengHei"',
  ja: '"Noto Sans CJK JP", "Hiragino Sans", "Yu Gothic"',
};

/** An A4 page at 300 dots an inch, with room for 40 lines of 42 characters. */
export function printedPage(lines: readonly string[], lang: keyof typeof FONTS, degrees = 0) {
  const canvas = createCanvas(2480, 3508);
  const pen = canvas.getContext('2d');
  pen.fillStyle = 'white';
  pen.fillRect(0, 0, canvas.width, canvas.height);
  Object.assign(pen, { fillStyle: 'black', font: `46px ${FONTS[lang]}` });
  pen.rotate((degrees * Math.PI) / 180);
  lines.forEach((line, i) => pen.fillText(line, 270, 540 + 68 * i));
  return canvas;
}
