const list = (words: string) => words.split(' ');

/** Each at the index of its value. */
export const SMALL_NUMBERS = list(
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen ' +
    'seventeen eighteen nineteen',
);

export const CARDINALS = new Map([
  ...SMALL_NUMBERS.map((word, value) => [word, value] as const),
  ...list('twenty thirty forty fifty sixty seventy eighty ninety').map(
    (word, i) => [word, 20 + 10 * i] as const,
  ),
]);

export const SCALES = new Map(
  Object.entries({ hundred: 100, thousand: 1e3, million: 1e6, billion: 1e9, trillion: 1e12 }),
);

export const ORDINALS = list(
  'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth ' +
    'fifteenth sixteenth seventeenth eighteenth nineteenth twentieth',
);

export const MONTHS = list(
  'january february march april may june july august september october november december',
);

/** Other words that can translate a digit. */
export const IMPLIED_NUMBERS = new Map(
  ['a an single once mono', 'double twice both pair dual binary square', 'triple cubic'].flatMap((words, i) =>
    list(words).map((word) => [word, i + 1] as const),
  ),
);

/** What is written onto a number: 22nd, 1990s, 5%. */
export const NUMBER_ENDINGS = list('st nd rd th s %');
export const PERCENT = 'percent';

/** Units that make a quantity of what looks like a sign: (10mm). */
export const UNIT_SYMBOLS = list('nm cm mm km mg kg ml hz pa ms db kv kw');

/** The letters before the number of a method's step: (S101). */
export const STEP_PREFIXES = list('s st step');

/** The article that looks like a sign, where it stands as one. */
export const ARTICLE_A = /\ba(?= [a-z])|(?<=^|[.:;] )A(?= )/g;

/** Words between the signs in one pair of brackets. */
export const SIGN_JOINERS = list('and or to');

/** Words between the two ends of a range. */
export const RANGE_WORDS = list('to and');

/** A number's sign in words. */
export const SPELLED_SIGNS = /\b(?:minus|negative|below zero)\b/i;
