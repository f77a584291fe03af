// Errors to plant in a sound translation. They read the English alone, with words of their own, so they know nothing
// of what the checks look for.
import type { Rule } from '../shared/checks.ts';

export interface Published {
  id: string;
  source: string;
  target: string;
}

/** The checks' weights are fitted to this many of abstracts.jsonl, and measured on the rest. */
export const ABSTRACTS_FITTED = 900;

/** A stretch of the English, and what takes its place. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

export interface Planter {
  name: string;
  /** A new finding of any of these rules is a catch. */
  rules: Rule[];
  /** Every way to plant it. `foreign` is another text's English. */
  ways(english: string, foreign: string): Edit[];
}

const replacing = (pattern: RegExp, replace: (found: RegExpExecArray) => string) => (english: string) =>
  Array.from(english.matchAll(pattern), (found) => ({
    start: found.index,
    end: found.index + found[0].length,
    text: replace(found),
  }));

/** Pairs as "a/b", each swapped both ways; "a>b" goes one way only. */
function swapping(list: string, before = String.raw`\b`, after = String.raw`\b`) {
  const others = new Map(
    list.split(', ').flatMap((pair) => {
      const [a, b] = pair.split(/[/>]/);
      return [[a, b] as const, ...(pair.includes('/') ? [[b, a] as const] : [])];
    }),
  );
  const words = [...others.keys()].sort((a, b) => b.length - a.length).join('|');
  return replacing(new RegExp(`${before}(?:${words})${after}`, 'g'), ([word]) => others.get(word)!);
}

const LEAST_CLAUSE_WORDS = 8;
/** Clauses of some length, each with the mark before it. */
const clausesOf = (english: string) =>
  replacing(
    /[,;.] (?!\d)(?:[^,;.(]|\([^()]*\)|[,.](?! |$))+(?=[,;.])/g,
    () => '',
  )(english).filter(
    ({ start, end }) => english.slice(start + 2, end).split(' ').length >= LEAST_CLAUSE_WORDS,
  );

/** Names of up to three words that stand between an article and a sign, a mark or a small word. */
const NAME =
  /(?<=\b(?:[Tt]he|[Aa]n?|said) )(?:(?!of |the |is |are |and |to |for |in )[a-z]+ ){1,2}[a-z]{3,}(?= \(?\d|[,;.]| (?:is|are|of|and) )/g;
const ONE_WORD_NAME =
  /(?<=\b(?:[Tt]he|[Aa]n?|said) )(?!plurality|pair|number)[a-z]{3,}(?= \(?\d|[,;.]| (?:is|are|of|and) )/g;
const mentionsOf = (english: string, name: RegExp) => [
  ...Map.groupBy(replacing(name, ([text]) => text)(english), ({ text }) => text).values(),
];
/** The mentions of each name that is introduced with "a" and used again. */
const namesOf = (english: string, name = NAME) =>
  mentionsOf(english, name).filter(
    (uses) => uses.length > 1 && new RegExp(String.raw`\b[Aa]n? ${uses[0].text}\b`).test(english),
  );
const allNamesOf = (english: string) => [...namesOf(english), ...namesOf(english, ONE_WORD_NAME)];

const SYNONYMS = new Map(
  (
    'device/apparatus unit/section portion/part module/block member/element plate/board assembly/unit layer/film ' +
    'mechanism/device hole/aperture groove/slot rod/bar housing/casing body/frame structure/construction ' +
    'information/data signal/message circuit/circuitry pipe/tube cavity/chamber surface/face area/region shaft/axle ' +
    'image/picture component/part end/tip base/seat system/arrangement value/amount connecting/coupling fixing/securing ' +
    'mounting/installation detection/sensing drive/actuation rotary/rotating support/bearing storage/holding'
  )
    .split(' ')
    .flatMap((pair) => [pair.split('/'), pair.split('/').reverse()] as [string, string][]),
);

const ONE_WORD_SYNONYMS = new Map([
  ...SYNONYMS,
  ...(
    'base/pedestal motor/engine bracket/holder shell/enclosure cover/lid substrate/wafer slider/carriage seat/chair ' +
    'container/vessel handle/grip sensor/detector controller/processor fan/blower wheel/roller terminal/contact ' +
    'sleeve/bushing opening/orifice recess/indentation piston/plunger lens/optic gear/cog frame/chassis screw/bolt ' +
    'valve/tap channel/passage protrusion/projection stator/armature port/socket spring/coil battery/cell tank/reservoir'
  )
    .split(' ')
    .map((pair) => pair.split('/') as [string, string]),
]);

export const PLANTERS: Planter[] = [
  {
    name: 'negation dropped',
    rules: ['negation', 'comparisons'],
    ways: replacing(/\b(?:(?<!or )not (?!only)|non-|no (?!matter)|without |cannot )/g, ([word]) =>
      word === 'without ' ? 'with ' : word === 'cannot ' ? 'can ' : '',
    ),
  },
  {
    name: 'negation added',
    rules: ['negation', 'comparisons'],
    ways: replacing(/\b(?:is|are) (?=[a-z]+ed\b)/g, ([verb]) => `${verb}not `),
  },
  {
    name: 'negation added, of another kind',
    rules: ['negation', 'comparisons'],
    ways: swapping('can>cannot, comprises>does not comprise, has>does not have, by using>without using'),
  },
  { name: 'ordinal', rules: ['ordinals'], ways: swapping('first/second, third>second, fourth>third') },
  {
    name: 'two ordinals exchanged',
    rules: ['ordinals'],
    ways: replacing(
      /\b(first|second)( \w+\b(?:(?! and (?:a |the )?(?:first|second))(?!first|second)[^.;]){15,80})(?!\1)(first|second)\b/g,
      ([, one, between, other]) => other + between + one,
    ),
  },
  {
    name: 'opposite',
    rules: ['opposites'],
    ways: swapping(
      'upper/lower, inner/outer, input/output, top/bottom, left/right, front/rear, inlet/outlet, positive/negative, horizontal/vertical, maximum/minimum, internal/external',
      undefined,
      String.raw`\b(?! than)`,
    ),
  },
  {
    name: 'comparison',
    rules: ['comparisons'],
    ways: swapping(
      'at least/at most, greater than/less than, more than>less than, higher than/lower than, larger than/smaller than, or more/or less',
      String.raw`(?<!\bone )\b`,
    ),
  },
  {
    name: '"or" to "and"',
    rules: ['and-or'],
    ways: swapping('or>and', '(?<= )', '(?= (?!more|less|greater|higher|lower|equal|not))'),
  },
  { name: '"and" to "or"', rules: ['and-or'], ways: swapping('and>or', '(?<=[^,;] )', '(?= )') },
  {
    name: 'open or closed list',
    rules: ['open-closed'],
    ways: swapping('comprising/consisting of, comprises/consists of, comprise/consist of', '(?<!group )\\b'),
  },
  {
    name: 'unit',
    rules: ['units'],
    ways: swapping(
      'mm/cm, nm/μm, µm>mm, °C>°F, ℃>°F, mg/g, kg>g, MPa/kPa, hours/minutes, h>min, min>h, mL>L',
      String.raw`(?<=\d ?)`,
      '(?![a-zA-Z])',
    ),
  },
  {
    name: 'magnitude',
    rules: ['numbers', 'units'],
    ways: replacing(/(?<![\w(.,-])\d+(?:,000)*(?= ?(?:[nμmc]m|%|°|℃|million))/g, ([number]) => `${number}0`),
  },
  {
    name: 'lettered or compound sign',
    rules: ['reference-signs'],
    ways: replacing(
      /(?<=[a-z] \()(?:(\d+)([a-y])|(\d+)-(\d)|([A-Y]))(?=\))/g,
      ([, digits, letter, whole, part, capital]) => {
        const next = (character: string) => String.fromCharCode(character.charCodeAt(0) + 1);
        return capital ? next(capital) : letter ? digits + next(letter) : `${whole}-${Number(part) + 1}`;
      },
    ),
  },
  { name: 'clause omitted', rules: ['omission'], ways: clausesOf },
  {
    name: 'clause added',
    rules: ['addition'],
    ways(english, foreign) {
      const clause = clausesOf(foreign).find(({ start }) => foreign[start] !== '.');
      const text = clause && foreign.slice(clause.start, clause.end).replace(/ \([^)]*\)/g, '');
      return text ? replacing(/(?=[;.](?: |$))/g, () => text)(english) : [];
    },
  },
  {
    name: 'one term with two names',
    rules: ['term-names', 'sign-names'],
    ways: (english) =>
      namesOf(english).flatMap(([, ...later]) =>
        later.flatMap(({ start, end, text }) => {
          const words = text.split(' ');
          return words.flatMap((word, i) =>
            SYNONYMS.has(word) ? { start, end, text: words.with(i, SYNONYMS.get(word)!).join(' ') } : [],
          );
        }),
      ),
  },
  {
    name: 'a one-word name changed once',
    rules: ['term-names', 'sign-names'],
    ways: (english) =>
      namesOf(english, ONE_WORD_NAME).flatMap(([{ text }, ...later]) =>
        ONE_WORD_SYNONYMS.has(text)
          ? later.map((use) => ({ ...use, text: ONE_WORD_SYNONYMS.get(text)! }))
          : [],
      ),
  },
  {
    name: 'a name wholly changed once',
    rules: ['term-names', 'sign-names'],
    ways(english, foreign) {
      const other = allNamesOf(foreign).find(([{ text }]) => !english.includes(text.split(' ').at(-1)!));
      return other
        ? allNamesOf(english).flatMap(([, ...later]) => later.map((use) => ({ ...use, text: other[0].text })))
        : [];
    },
  },
  {
    name: 'two terms with one name',
    rules: ['shared-name', 'ordinals', 'opposites'],
    ways(english) {
      const names = namesOf(english).map(([{ text }]) => text);
      return names.flatMap((lost) =>
        names
          .filter((kept) => !kept.includes(lost) && !lost.includes(kept))
          .map((kept) => ({ start: 0, end: english.length, text: english.replaceAll(lost, kept) })),
      );
    },
  },
  {
    name: 'any part given the name of another',
    rules: ['shared-name', 'ordinals', 'opposites'],
    ways(english) {
      const names = [NAME, ONE_WORD_NAME]
        .flatMap((name) => mentionsOf(english, name))
        .filter(([{ text }]) => new RegExp(String.raw`\b[Aa]n? ${text}\b`).test(english))
        .filter((uses) => uses.length > 1 || /^ \(?\d/.test(english.slice(uses[0].end)))
        .map(([{ text }]) => text);
      return names.flatMap((lost) =>
        names
          .filter((kept) => !kept.includes(lost) && !lost.includes(kept))
          .map((kept) => ({
            start: 0,
            end: english.length,
            text: english.replace(new RegExp(String.raw`\b${lost}\b`, 'g'), kept),
          })),
      );
    },
  },
  {
    name: 'doubled word',
    rules: ['doubled-word'],
    ways: replacing(/(?<= )[a-z]+ /g, ([word]) => word + word),
  },
  {
    name: 'space',
    rules: ['spaces'],
    ways: replacing(/(?<=[a-z]{2})(?: (?=[a-z])|, (?=[a-z]{2})|[;.](?= ))/g, ([gap]) =>
      gap === ', ' ? ',' : ` ${gap}`,
    ),
  },
  { name: 'bracket', rules: ['brackets'], ways: replacing(/[()]/g, () => '') },
  { name: 'final full stop', rules: ['punctuation', 'claim-sentence'], ways: replacing(/\.$/g, () => '') },
];

export const edited = (english: string, { start, end, text }: Edit) =>
  english.slice(0, start) + text + english.slice(end);

/** Up to `most` errors, spread over the texts; where those are few, each takes up to three, one at a time. */
export function plant(planter: Planter, texts: readonly Published[], most: number, random: () => number) {
  const shuffled = <Item>(items: readonly Item[]) =>
    items
      .map((item) => ({ item, order: random() }))
      .sort((a, b) => a.order - b.order)
      .map(({ item }) => item);
  const all = shuffled(texts).map((text, i, others) => ({
    text,
    ways: shuffled(planter.ways(text.target, others.at(i - 1)!.target)),
  }));
  return [0, 1, 2]
    .flatMap((round) => all.flatMap(({ text, ways }) => (ways[round] ? [{ text, edit: ways[round] }] : [])))
    .slice(0, most);
}
