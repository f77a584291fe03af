import type { ScanLang } from '../../../shared/pictures.ts';
import { UNSPACED } from '../documents/plain-text.ts';

// Tesseract puts spaces between all words, knows only narrow commas, and takes 0 and O for each other.

/** A character, or a space between two words. */
export interface Sign {
  text: string;
  isUnsure: boolean;
}

const WIDE: Record<string, string> = { ',': '，', ';': '；', ':': '：' };

/** Each keeps the length of the text, so that every character keeps its mark. U+200B stands for one taken out. */
const GONE = '\u200b';
const CJK = UNSPACED.source;
const SPACING: [RegExp, string][] = [
  [new RegExp(String.raw`(?<=${CJK}) | (?=${CJK})`, 'gu'), GONE],
  [/(?<=\d[.,]) (?=\d)| (?=[.,;:)\]])|(?<=[([]) /g, GONE],
];
const CHINESE_STOP = new RegExp(String.raw`(?<=${CJK}|[)\]])[,;:]|[,;:](?=${CJK}| ?$)`, 'gu');
/** A paragraph number with a misread bracket or zero. */
const MISREAD_NUMBER = /^[[【(（〔[LIf1]([0O][\dOo]{3})[\]】)）〕］J1](?![\d.])/;

function replaced(signs: Sign[], pattern: RegExp, by: (found: string) => string, isGuess = false): Sign[] {
  const text = signs
    .map((sign) => sign.text)
    .join('')
    .replace(pattern, by);
  return [...text]
    .map((character, i) => ({
      text: character,
      isUnsure: signs[i].isUnsure || (isGuess && character !== signs[i].text),
    }))
    .filter((sign) => sign.text !== GONE);
}

/** The signs as print has them. A letter or digit that is changed is marked as unsure. */
export function respelt(read: Sign[], lang: ScanLang): Sign[] {
  if (lang === 'en') return read;
  let signs = read;
  for (const [pattern, by] of SPACING) signs = replaced(signs, pattern, () => by);
  if (lang === 'ja') {
    // Wide digits come apart, and older data reads digits as circled ones.
    signs = replaced(signs, /[①-⑨]/g, (digit) => digit.normalize('NFKC'), true);
    signs = replaced(signs, /(?<=[\dA-Z[(【]) (?=[\dA-Z\])】])/g, () => GONE);
  } else signs = replaced(signs, CHINESE_STOP, (stop) => WIDE[stop]);
  const [open, close] = lang === 'ja' ? '【】' : '[]';
  signs = replaced(signs, MISREAD_NUMBER, (found) => open + found.slice(1, 5).replace(/o/gi, '0') + close);
  signs = replaced(signs, /(?<=[A-Z])0(?=[A-Z])/g, () => 'O', true);
  return replaced(signs, /(?<=\d)[Oo](?=\d)/g, () => '0', true);
}
