const ORDINALS = (
  'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth ' +
  'fifteenth sixteenth seventeenth eighteenth nineteenth twentieth'
).split(' ');
const HAN_DIGITS = '一二三四五六七八九';
const ORDINAL = /^第(?:(\d+)|(二?十)?([一二三四五六七八九])?)の?/;

/** The ordinal that `key` starts with, as in 第二 or 第2の. */
export function readOrdinal(key: string): { length: number; english: string } | undefined {
  const found = ORDINAL.exec(key);
  if (!found) return undefined;
  const [{ length }, digits, tens = '', unit] = found;
  const value = digits ? Number(digits) : 10 * tens.length + (unit ? HAN_DIGITS.indexOf(unit) + 1 : 0);
  return value >= 1 && value <= ORDINALS.length ? { length, english: ORDINALS[value - 1] } : undefined;
}

/** The value of "first" to "twentieth"; 0 for any other word. */
export const ordinalValue = (word: string) => ORDINALS.indexOf(word) + 1;
