const SMALL = 'zero one two three four five six seven eight nine ten eleven twelve'.split(' ');
const ORDINALS = 'zeroth first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');
const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const SCALES = { million: 1e6, billion: 1e9, trillion: 1e12 };

const DIGITS = '〇一二三四五六七八九';
const UNITS: Record<string, number> = { 十: 10, 百: 100, 千: 1e3, 万: 1e4, 亿: 1e8, 億: 1e8 };
const NUMBER = /(?:\d+(?:,\d{3})*(?:\.\d+)?|[〇一二三四五六七八九十百千万亿億])+/;

function valueOf(numeral: string): number {
  let [total, group, digits] = [0, 0, 0];
  for (const piece of numeral.replaceAll(',', '').match(/[\d.]+|./g)!) {
    const unit = UNITS[piece];
    if (!unit) digits = digits * 10 + (DIGITS.includes(piece) ? DIGITS.indexOf(piece) : Number(piece));
    else if (unit < 1e4) [group, digits] = [group + (digits || 1) * unit, 0];
    else if (group + digits === 0) total = (total || 1) * unit;
    else [total, group, digits] = [total + (group + digits) * unit, 0, 0];
  }
  return total + group + digits;
}

const tidy = (value: number) => Number(value.toPrecision(12));

/** The ways in which English may write the number in a word: 1500万 as 15 million, 5月 as May, 22日 as 22nd. */
export function numberWords(word: string): string[] {
  const numeral = NUMBER.exec(word)?.[0];
  if (!numeral || (!/\d/.test(numeral) && word.length > numeral.length + 1)) return [];
  const value = tidy(valueOf(numeral));
  const words = [
    String(value),
    value.toLocaleString('en'),
    ...['st', 'nd', 'rd', 'th', 's', '%'].map((ending) => `${value}${ending}`),
    word.endsWith('月') ? MONTHS[value - 1] : SMALL[value],
    ORDINALS[value],
    word.endsWith('%') ? 'percent' : undefined,
    ...Object.entries(SCALES).flatMap(([name, scale]) =>
      value >= scale && value < scale * 1e4 ? [name, String(tidy(value / scale))] : [],
    ),
  ];
  return words.filter((found) => found !== undefined);
}
