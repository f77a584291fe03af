// Words that no list could hold: numbers, counts, formulae and references.
import { CARDINALS } from '../../en/numerals.ts';
import { HAN_DIGITS } from '../numerals.ts';

const NUMBER = String.raw`\d+(?:,\d{3})*(?:\.\d+)?`;
const SYMBOLS = String.raw`(?: ?(?:°[cf]?|[%‰]|[a-zμω]+\d?%?)(?:[/·][a-zμ°]+\d?)*)?`;
export const QUANTITY = new RegExp(`[-+±<>≤≥]?${NUMBER}${SYMBOLS}(?: ?[-~:×/] ?${NUMBER}${SYMBOLS})*`, 'y');
/** Between a figure and its unit, where English has a space. */
export const BEFORE_UNIT =
  /(?<=[\d⁰-⁹¹²³])(?=(?:[kcmμnMG]?(?:m|g|L|Hz|Pa|V|W|Ω)|m[lAs]|min|h|rpm|ppm|mol|wt)(?![a-zA-Z]))/g;
export const FORMULA = /[a-zα-ω\d(|{-][^\p{sc=Han},;。、]*[=<>≤≥≦≧][^\p{sc=Han},;。、]*[a-zα-ω\d)|}°%]/uy;
export const BARE_SIGN =
  /[a-z]{0,2}\d{1,5}[a-z]?'*(?:-\d(?!\d)|(?<=\d{3}[a-z]?)[-~]\d{3,5}[a-z]?)?(?:、\d{1,5}[a-z]?'*)*(?![\d.%a-z])|[a-z](?![a-z\d])/y;
export const FIGURE = /附?图 ?(\d+[a-z]?)/y;
export const CLAIMS =
  /(?:根据|如|按照|依据|依)?(?:权利要求|请求项|申请专利范围)第? ?(\d+(?:项?(?:[-~、,至到或和及]|或者)(?:权利要求|请求项|第)?\d+)*) ?项?(?:[中之的]{0,2}(任意?一?[项个]?))?(?:所述|所记载)?[的之]/y;
export const COUNT =
  /(所述|该|这|每)?(至少)?([一二两三四五六七八九十多数几]|若干|复数)([个种根块条组对片只台套排件张颗枚支道层圈项段列路类帧])?(所述|该)?/y;
/** N个通道 */
export const LETTER_COUNT = /[kmn](?:[-+]\d)?(?=个)/y;
/** 第二组数据 */
export const ORDERED_SET = /第[一二三四五六七八九]([组对排])(?![件合成装分别应象接准齿位气水出放风液污])/y;
const NUMBER_WORDS = new Map([...CARDINALS].map(([word, value]) => [value, word]));

export function countEnglish([, said, atLeast, numeral, classifier, saidAfter]: RegExpExecArray): [
  string,
  boolean,
] {
  const value = numeral === '两' ? 2 : numeral === '十' ? 10 : HAN_DIGITS.get(numeral);
  if (said === '每') return value && value > 1 ? [`every ${NUMBER_WORDS.get(value)}`, true] : ['each', false];
  // 一个所述孔 is one of them.
  if (value === 1 && saidAfter && !said && classifier === '个')
    return [atLeast ? 'at least one' : 'one', false];
  const isDefinite = Boolean(said ?? saidAfter);
  const unit =
    classifier === '对'
      ? 'pair'
      : classifier === '组'
        ? 'set'
        : classifier === '排'
          ? 'row'
          : classifier === '帧'
            ? 'frame'
            : '';
  const one = atLeast || (isDefinite && !unit) ? 'one' : isDefinite ? '' : 'a';
  const count =
    value === 1 ? one : value ? NUMBER_WORDS.get(value) : isDefinite ? 'plurality of' : 'a plurality of';
  const english = [
    isDefinite && 'the',
    atLeast && 'at least',
    count,
    unit && `${unit}${value === 1 ? '' : 's'} of`,
  ];
  return [english.filter(Boolean).join(' '), value !== 1 || unit !== ''];
}

export function claimsEnglish([, numbers, anyOne]: RegExpExecArray): string {
  const list = numbers
    .replace(/权利要求|请求项|[第项]/g, '')
    .replace(/[-~至到]/g, ' to ')
    .replace(/或者?/g, ' or ')
    .replace(/[和及]/g, ' and ')
    .replace(/[、,]/g, ', ');
  return `according to ${anyOne ? 'any one of ' : ''}claim${anyOne || / (?:to|and) /.test(list) ? 's' : ''} ${list}`;
}
