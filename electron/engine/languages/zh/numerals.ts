const DIGITS = '〇一二三四五六七八九';

/** The Han numerals, which Japanese uses too. Both scripts are listed, since Japanese is not folded into one. */
export const HAN_DIGITS = new Map([...DIGITS].map((digit, value) => [digit, value]));

/** Digits that more often start an ordinary word (零件, 两侧). */
export const LOOSE_HAN_DIGITS = new Map(Object.entries({ 零: 0, 两: 2, 兩: 2, 双: 2, 雙: 2 }));

export const HAN_SCALES = new Map(
  Object.entries({ 十: 10, 百: 100, 千: 1e3, 万: 1e4, 萬: 1e4, 亿: 1e8, 億: 1e8 }),
);

/** Words that start with a scale and multiply nothing: 底座1万向轮 has no ten thousand. */
export const FALSE_SCALES = ['万向', '万能', '万用', '万一', '萬向', '萬能', '萬用', '萬一'];

export const ORDINAL_PREFIX = '第';
/** The tens of an ordinal that English spells out. 第一十字轴 is the first cross shaft. */
export const ORDINAL_TENS = /二?十/;
export const MONTH_SUFFIX = '月';

/** Words between the signs in one pair of brackets. */
export const SIGN_JOINERS = ['以及', '和', '与', '與', '及', '或', '至'];

/** Words between the two ends of a range. */
export const RANGE_WORDS = ['至', '到'];
