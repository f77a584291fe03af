// The ways in which Word writes a counter (ST_NumberFormat).

const ROMAN = Object.entries({
  ...{ M: 1000, CM: 900, D: 500, CD: 400, C: 100, XC: 90 },
  ...{ L: 50, XL: 40, X: 10, IX: 9, V: 5, IV: 4, I: 1 },
});
const HAN_DIGITS = '〇一二三四五六七八九';
const AIUEO = 'アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワヲン';
const IROHA =
  'イロハニホヘトチリヌルヲワカヨタレソツネナラムウヰノオクヤマケフコエテアサキユメミシヱヒモセス';

function roman(count: number): string {
  const [letters, value] = ROMAN.find(([, each]) => each <= count) ?? [];
  return value ? letters + roman(count - value) : '';
}

const letter = (count: number) =>
  count < 1 ? '' : String.fromCharCode(65 + ((count - 1) % 26)).repeat(Math.ceil(count / 26));
const hanDigits = (count: number) => String(count).replace(/\d/g, (digit) => HAN_DIGITS[Number(digit)]);

function hanCounting(count: number): string {
  if (count < 10 || count > 99) return hanDigits(count);
  const [tens, units] = hanDigits(count);
  return `${count < 20 ? '' : tens}十${count % 10 ? units : ''}`;
}

const oneOf = (signs: string) => (count: number) => signs[count - 1] ?? String(count);
const from = (first: number, length: number) =>
  oneOf(String.fromCharCode(...Array.from({ length }, (_, i) => first + i)));
const fullWidth = (digits: string) => digits.replace(/\d/g, (digit) => '０１２３４５６７８９'[Number(digit)]);
const ordinal = (count: number) =>
  count + ((Math.floor(count / 10) % 10 !== 1 && ['', 'st', 'nd', 'rd'][count % 10]) || 'th');

type Formats = [name: RegExp, write: (count: number) => string][];

const EAST_ASIAN: Formats = [
  [/^decimalFullWidth/, (count) => fullWidth(String(count))],
  [/^(?:chinese|japanese|taiwanese)(?:Counting|Legal)|^ideographLegal/, hanCounting],
  [/Digital/, hanDigits],
  [/^ideographTraditional/, oneOf('甲乙丙丁戊己庚辛壬癸')],
  [/^ideographZodiac/, oneOf('子丑寅卯辰巳午未申酉戌亥')],
  [/^ideographEnclosedCircle/, from(0x3220, 10)],
  [/^aiueo/, oneOf(AIUEO)],
  [/^iroha/, oneOf(IROHA)],
];
const OTHERS: Formats = [
  [/^(?:none|bullet)$/, () => ''],
  [/^decimalZero$/, (count) => String(count).padStart(2, '0')],
  [/^upperRoman$/, roman],
  [/^lowerRoman$/, (count) => roman(count).toLowerCase()],
  [/^upperLetter$/, letter],
  [/^lowerLetter$/, (count) => letter(count).toLowerCase()],
  [/^ordinal$/, ordinal],
  [/^decimalEnclosedCircle/, from(0x2460, 20)],
  [/^decimalEnclosedParen/, (count) => `(${count})`],
  [/^decimalEnclosedFullstop/, (count) => `${count}.`],
];

export const isEastAsianFormat = (format: string) => EAST_ASIAN.some(([name]) => name.test(format));

/** `format` is a name, or the pattern of a custom format, such as "0001, 0002, 0003, ...". */
export function formatCount(format: string, count: number): string {
  const width = /^0+1/.exec(format)?.[0].length;
  if (width) return String(count).padStart(width, '0');
  return ([...EAST_ASIAN, ...OTHERS].find(([name]) => name.test(format))?.[1] ?? String)(count);
}
