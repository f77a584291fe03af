const spelled = (symbol: string, word: string) => [symbol, `${word}s?`] as const;
const PREFIXES = { n: 'nano', μ: 'micro', m: 'milli', c: 'centi', k: 'kilo', M: 'mega', G: 'giga', '': '' };
const BASES = {
  m: 'met(?:er|re)',
  g: 'gram',
  L: 'lit(?:er|re)',
  s: 'second',
  Hz: 'hertz',
  Pa: 'pascal',
  V: 'volt',
  A: 'amp(?:ere)?',
  W: 'watt',
  J: 'joule',
  N: 'newton',
  Ω: 'ohm',
  mol: 'mole',
};

/** The words for each unit's symbol, in folded text. A longer name comes before its beginning. */
export const UNIT_WORDS: (readonly [symbol: string, pattern: string])[] = [
  ['°C', 'deg(?:rees?|\\.)? (?:c|celsius|centigrade)|(?:celsius|centigrade)(?: degrees?)?'],
  ['°F', 'degrees? (?:f|fahrenheit)'],
  ['°', 'degrees?'],
  ['wt%', '(?:%|percent) by (?:weight|mass)|(?:wt|weight|mass)\\.? ?(?:%|percent)|% ?wt'],
  ['vol%', '(?:%|percent) by volume|(?:vol|volume)\\.? ?(?:%|percent)'],
  ['mol%', '(?:%|percent) by mole?|mole? ?(?:%|percent)'],
  ['%', 'per ?cent'],
  spelled('μm', 'micron'),
  spelled('min', 'min(?:ute)?'),
  spelled('h', '(?:hour|hr)'),
  spelled('d', 'day'),
  spelled('s', 'sec'),
  ['in', 'inch(?:es)?'],
  ...Object.entries(BASES).flatMap(([base, word]) =>
    Object.entries(PREFIXES).map(([prefix, name]) => spelled(prefix + base, name + word)),
  ),
];
