import { UNSPACED } from '../documents/plain-text.ts';

// Settings for Chinese and Japanese that spoil English. They are the same markup in text, styles and lists.

const EAST_ASIAN_FONT =
  /Sim(?:Sun|Hei)|Song|Kai|Ming(?:LiU|\b)|Hei(?:ti)?\b|DengXian|Mincho|Meiryo|Hiragino|PingFang|CJK|Source Han|^(?:MS|Yu|IPA\w*|BIZ|HG\w*) ?\w* ?\w*Gothic|^Noto \w+ (?:SC|TC|JP)/i;
const SANS_SERIF = /Hei|Gothic|Meiryo|DengXian|PingFang|Sans|黑|ゴシック|メイリオ|等线/i;
const element = (names: string) => new RegExp(`<[\\w.-]+:(?:${names})\\s[^>]*?/>`, 'g');

/** Only the fonts of Latin letters change, so that text left in the source keeps its own. */
function withLatinFonts(fonts: string): string {
  return fonts.replace(
    /\s([\w.-]+:(?:ascii|hAnsi))(Theme)?="([^"]*)"/g,
    (whole, name: string, theme: string | undefined, font: string) => {
      if (theme) return whole.replace(/EastAsia"$/, 'HAnsi"');
      const isEastAsian = UNSPACED.test(font) || EAST_ASIAN_FONT.test(font);
      return isEastAsian ? ` ${name}="${SANS_SERIF.test(font) ? 'Arial' : 'Times New Roman'}"` : whole;
    },
  );
}

/** Words are not broken at a line's end, letters are in a Latin font, and spelling is checked as English. */
export const setAsEnglish = (xml: string) =>
  xml
    .replace(element('wordWrap'), (setting) => setting.replace(/"(?:0|false|off)"/, '"1"'))
    .replace(element('rFonts'), (fonts) => withLatinFonts(fonts).replace(/(:hint=)"eastAsia"/, '$1"default"'))
    .replace(element('lang'), (lang) => lang.replace(/(:val=)"(?:zh|ja|ko)\b[^"]*"/, '$1"en-US"'));

/** In a paragraph of English, also: no letters spread over a width or a line, and no field that counts in Chinese. */
export const setParagraphAsEnglish = (xml: string) =>
  setAsEnglish(xml)
    .replace(element('fitText|eastAsianLayout'), '')
    .replace(element('jc'), (alignment) => alignment.replace('"distribute"', '"both"'))
    // Word may cut an instruction into several runs anywhere.
    .replace(/<([\w.-]+):instrText\b(?:(?!:fldChar\b)[^])*|:instr="[^"]*"/g, (instruction) =>
      instruction.replace(EAST_ASIAN_SWITCH, (found) => (found.match(/<[^>]*>/g) ?? []).join('')),
    );

const acrossRuns = (word: string) => [...word].join('(?:<[^>]*>)*');
const EAST_ASIAN_SWITCH = new RegExp(
  String.raw`\\(?:<[^>]*>)*\*(?:\s|<[^>]*>)*(?:${acrossRuns('DBCHAR')}|(?:${['DBNUM', 'CHINESENUM', 'KANJINUM'].map(acrossRuns).join('|')})\d)`,
  'gi',
);

/** A grid of characters spaces English letters as if each were a Chinese character. */
export const withoutCharacterGrid = (xml: string) =>
  xml.replace(element('docGrid'), (grid) => grid.replace(/"(?:linesAndChars|snapToChars)"/, '"lines"'));
