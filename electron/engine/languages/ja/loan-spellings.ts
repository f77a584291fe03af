// How Japanese hears English. Sounds are those of `soundsOf`, and spellings those of `markedSpelling`.

/** Marks what the letters around them say of sounds: À short, Á long, ë silent, ç and ĝ soft. */
const MARKING: [RegExp, string | ((letters: string) => string)][] = [
  [/ph/g, 'f'],
  [/^(?:wr|kn|ps)/, (letters) => letters[1]],
  [/que$/, 'k'],
  [/c(?=[eiy])/g, 'ç'],
  [/c(?!h)|q/g, 'k'],
  [/(?<!g)g(?=[eiy])/g, 'ĝ'],
  [/(?<=[aeiouy].*[^aeio])e(?=$|[sd]$|ment|less|ly$|ness|ful)/g, 'ë'],
  [/(?<![aeo])[aeiouy](?=[^aeiouwyrx]ë)/g, (vowel) => `${vowel}\u0301`.normalize()],
  [/(?<![aeo])[aeiou](?=([^aeiouwyr])(?:\1|$))/g, (vowel) => `${vowel}\u0300`.normalize()],
  [/([^aeiou])\1/g, (letters) => letters[0]],
];

export const markedSpelling = (word: string) =>
  MARKING.reduce(
    (text, [pattern, mark]) =>
      text.replace(pattern, (letters) => (typeof mark === 'string' ? mark : mark(letters))),
    word.toLowerCase(),
  );

/** For a vowel letter that stands alone: its short and long sounds, each with what it costs. */
const VOWELS: Record<string, [short: string, long: string]> = {
  a: ['a ya=.2 e=1.2 o=1 o:=.5 a:=1.2 i=1.6', 'e: ei e=.8'],
  e: ['e i=.7 a=1.6', 'i: e:=1'],
  i: ['i i:=.9', 'ai i:=.8'],
  o: ['o a=1.3 u=1.6', 'o: ou=.2 o=.6 u:=1.4'],
  u: ['a=.1 u=.4', 'u: yu: yu=.1 u=.3'],
  y: ['i i:=.1', 'ai'],
};
/** What a short and a long sound cost, by the letter's mark. */
const BY_MARK: [mark: string, short: number, long: number][] = [
  ['', 0, 0.3],
  ['\u0300', 0, 1.8],
  ['\u0301', 0.9, 0],
];

/** Sounds, and the spellings that they stand for. "-" is no letter at all. */
const SPELLINGS: Record<string, string> = {
  '': 'ë e=1.8 h=1.5',
  ':': '-=1.3',
  Q: '-',
  a: 'er=.2 or=.4 ar=.6 ur=.6 r=.5 ou=.9 oo=1.8 our=.8',
  'a:': 'er ar or=.2 ur ir ear=.5 our=.5 r=.5 al=1.2 yr=.3 re=1',
  aia: 'írë=.1',
  aiya: 'írë=.1',
  ai: 'igh ie=.4 ei=.7 uy=.5 ui=.5 eye=.3',
  au: 'ou ow',
  i: 'ee=.8 ey=.4 ie=.6 ea=1.2 ui=.6',
  'i:': 'ee ea ie=.2 ey=.2 ei=.6',
  u: '- oo=.4 ou=1 w=.4',
  'u:': 'oo ue ew ou=.4 ough=.9 ui=.3',
  yu: 'ew=.4 eu=.4',
  'yu:': 'ew eu ue iew you eau=.5',
  e: 'ea=.4 ai=.5 ay=.8',
  'e:': 'ai ay ei=.3 ey=.3 ea=.7 eigh au=1.2',
  ei: 'ai ay eigh ea=.7',
  o: 'au=.7 ow=.6 ou=1.2 or=.9 oa=1 oo=1',
  'o:': 'oa or au aw ow al=.4 our=.3 oor=.3 ar=.5 oe=.3 ou=.5 oar ough=.3',
  ou: 'ow oa=.3',
  ya: 'r=.4 er=.3 ar=.6',
  y: 'y i=.7 -=.6',
  w: 'w wh u=.4',
  uw: 'w=.3',
  ui: 'wi=.4 wì=.4',
  ue: 'we=.4 wa=.6 wea=.6',
  how: 'wh',
  k: 'k ch=.5',
  ki: 'k=1',
  kus: 'x xç=.2',
  kuS: 'x=.1 xi=.3',
  kis: 'x=.1',
  kiS: 'x=.1',
  guz: 'x=.1 xh=.3',
  g: 'g ĝ=.4 gu=.4',
  s: 's ç th=.8 sç=.3',
  z: 'z s=.3 th=.6 x=1',
  zu: 'ds=.4',
  S: 'sh s=.2 ç=.2 th=.6 ch=1 sç=.4',
  SoN: 'tion tiòn sion siòn',
  Sa: 'tia çia tià çià tiou çiou sur',
  Si: 'sh=.5',
  C: 'ch tch t=.4 th=.4',
  Ci: 'ch tch',
  T: 'ts t=.6 tz z=1',
  Tu: 't=.5',
  j: 'j ĝ dĝ d=.4 z=.5 s=.6 si=.4 ĝi=.3',
  ji: 'ĝ dĝ',
  ja: 'sur=.2',
  t: 't th=.7',
  to: 't',
  d: 'd',
  do: 'd',
  h: 'h f=.9 wh=1',
  f: 'f h=.7 gh=1.4',
  b: 'b v=.2',
  v: 'v w=1',
  p: 'p',
  m: 'm mb=1 mn=.6',
  n: 'n',
  N: 'n m=.2 gn=.5',
  Nn: 'n=.1',
  Nm: 'm=.1',
  Ng: 'ng',
  r: 'r l rh=.2',
  // Chemical names came through German.
  aN: 'ánë=.3',
  eN: 'énë',
  iN: 'ínë=.2',
  oN: 'ónë=.3',
  ido: 'ídë=.2',
  'a:ze': 'ásë',
};

const VOWEL_PAIR = /^(?:a[iuyw]|e[aeiwy]|o[aouw]|ui)/;
const OUT_OF_PLACE = 1.3;

/** What a spelling costs more after the sound and the letter before it. */
export function costInPlace({ sounds, letters }: Spelling, lastSound = '', lastLetter = ''): number {
  const isOutOfPlace =
    // The pairs have spellings of their own.
    (letters !== '' &&
      lastLetter !== '' &&
      VOWEL_PAIR.test(lastLetter + letters) &&
      /[aiueo:]/.test(sounds[0] ?? '')) ||
    // Only a consonant needs a vowel that English lacks.
    (sounds === 'u' && letters === '' && /[aiueo:yw]/.test(lastSound)) ||
    (sounds === 'Q' && /[ráéíóú]/.test(lastLetter));
  return isOutOfPlace ? OUT_OF_PLACE : 0;
}

export interface Spelling {
  sounds: string;
  letters: string;
  cost: number;
}

const costed = (list: string) =>
  list
    .split(' ')
    .map((item): [string, number] => [item.split('=')[0].replace('-', ''), Number(item.split('=')[1] ?? 0)]);

export const LOAN_SPELLINGS: readonly Spelling[] = [
  ...Object.entries(SPELLINGS).flatMap(([sounds, list]) =>
    costed(list).map(([letters, cost]) => ({ sounds, letters, cost })),
  ),
  ...Object.entries(VOWELS).flatMap(([vowel, lengths]) =>
    BY_MARK.flatMap(([mark, ...extra]) =>
      lengths.flatMap((list, length) =>
        costed(list).map(([sounds, cost]) => ({
          sounds,
          letters: (vowel + mark).normalize(),
          cost: cost + extra[length],
        })),
      ),
    ),
  ),
];
