import type { TermOption, TermOrigin } from '../../../shared/terms.ts';
import type { SoundGuess } from '../languages/common/drafting.ts';
import { JOINS_TERM, OPENS_TERM } from '../languages/en/function-words.ts';
import { english } from '../languages/en/index.ts';
import { inflect } from '../languages/en/inflect.ts';
import { PLAINLY_A_VERB } from '../languages/en/verbs.ts';
import { remember } from '../remember.ts';
import { englishOf } from '../vocabulary/english-of.ts';
import { stem } from '../words/stem.ts';
import {
  BENEATH_OWN_HABIT,
  byMixture,
  CONSTITUENT_WEIGHTS,
  type KindOfMemory,
  REMOTE,
  remoteness,
} from './constituent-weights.ts';
import { type Dictionaries, reverses, saysHalf } from './misreadings.ts';
import type { PhraseModel, Place, Rendering } from './phrase-model.ts';

export interface TermKnowledge {
  /**
   * Best first: approved, the user's glossaries, learned, the starter vocabulary, then general dictionaries. Of the
   * first two, what belongs to another domain than the document's gives way to what belongs to it. A glossary of
   * another field also gives way to what the memory attests well.
   */
  options: TermOption[];
  /** The English keys that were rejected or are forbidden, and must never be offered or linked. */
  barred: ReadonlySet<string>;
  /** The undecided pairs, best first. The weight counts patents, by confidence and domain. */
  mined?: readonly { target: string; key: string; frequency: number; weight: number }[];
  /** The English that only glossaries of other fields give. */
  foreign?: readonly string[];
  /** Whether several patents of the memory agree on its English, and few differ. */
  isHabit?: boolean;
}

/** What terms are composed from. */
export interface Sources extends Dictionaries, KindOfMemory {
  /** Of the memory and the starter vocabulary together. */
  model: PhraseModel;
  /** Of the memory alone. */
  memory: PhraseModel;
  /** Of the starter vocabulary's longer words and its sentences alone. */
  starter: PhraseModel;
  /** By folded key. */
  lookUp(key: string): TermKnowledge;
  /** The English that a borrowed word sounds like. */
  bySound?: (key: string) => readonly SoundGuess[];
  /** By folded key: its translations inside the lexicon's compounds. */
  asConstituent(key: string): readonly { target: string; count: number }[];
  /** The options of the parts that were asked for so far, where the weights stay as they are. */
  keptOptions?: Record<'modifier' | 'head', Map<string, readonly ConstituentOption[]>>;
}

export interface ConstituentOption {
  /** Empty where the part is best left out. */
  english: string;
  probability: number;
  /** Whether the user chose it. */
  firm: boolean;
  /** Whether only a dictionary or another language speaks for it, which is too little to cut a word by. */
  isGuess?: boolean;
}

const FIRM: readonly TermOrigin[] = ['document', 'approved', 'glossary'];
export const isFirm = ({ origin }: TermOption) => FIRM.includes(origin);

const MOST_OPTIONS = 6;
const MOST_RENDERINGS = 30;
const LONGEST_WORD = 8;

const isTermLike = remember(
  (words) =>
    /^\p{L}[\p{L}\d '/-]*$/u.test(words) &&
    words.split(' ').every((word, i, all) => {
      const inner = i > 0 && i < all.length - 1;
      return !english.isStopWord(word) || (inner ? JOINS_TERM.test(word) : i === 0 && OPENS_TERM.test(word));
    }),
);

const inSingular = remember((words) => words.replace(/[a-z]{3,}$/, english.singular));

/** The forms of a verb that describe a noun and that the memory has: "guiding" for "guide". */
const participles = (model: PhraseModel, verb: string) =>
  [`${verb.replace(/e$/, '')}ing`, `${verb}${verb.at(-1)}ing`].filter((form) => model.frequency(form) > 0);

function weighRendering({ english, places, count, before }: Rendering, place: Place): number {
  if (!english) return places.free * CONSTITUENT_WEIGHTS.untranslated;
  const other = places.head + places.modifier - places[place];
  const { otherPlace, outsideTerms, repeats } = CONSTITUENT_WEIGHTS;
  const variety = before.size > 0 ? Math.min(1, before.size / count) : 1;
  return (places[place] + other * otherPlace + places.free * outsideTerms) * variety ** repeats;
}

/** Whether the English starts or ends with a barred translation of the start or end of `key`. */
function holdsBarredPart(sources: Sources, key: string, words: string): boolean {
  const anyBarred = (part: string, test: 'startsWith' | 'endsWith') =>
    [...sources.lookUp(part).barred].some(
      (barred) => english.key(words) !== barred && ` ${english.key(words)} `[test](` ${barred} `),
    );
  for (let cut = 1; cut < key.length; cut++) {
    if (anyBarred(key.slice(0, cut), 'startsWith') || anyBarred(key.slice(cut), 'endsWith')) return true;
  }
  return false;
}

type Weighted = [english: string, weight: number];

const fromRenderings = (renderings: readonly Rendering[], key: string, place: Place) =>
  renderings
    .slice(0, MOST_RENDERINGS)
    .filter(({ english }) => (english ? isTermLike(english) : key.length === 1))
    .map((each): Weighted => [
      inSingular(each.english),
      weighRendering(each, place) ** CONSTITUENT_WEIGHTS.flatten,
    ]);

/**
 * Links miss a word that the tagger takes for grammar, and count 通孔 as "hole". Where mining found a longer name more
 * often than the links did, that many of the short one's sightings were really of the long one.
 */
function asMinedWhole(renderings: readonly Rendering[], whole?: { target: string; frequency: number }) {
  const linked = (key: string) =>
    renderings
      .slice(0, MOST_RENDERINGS)
      .reduce((sum, each) => sum + (english.key(each.english) === key ? each.count : 0), 0);
  return ([words, weight]: Weighted): Weighted[] => {
    const short = english.key(words);
    if (!whole || !english.key(whole.target).endsWith(` ${short}`)) return [[words, weight]];
    const missed = whole.frequency - linked(english.key(whole.target));
    const share = Math.min(CONSTITUENT_WEIGHTS.mostCutShort, Math.max(0, missed / (linked(short) || 1)));
    return [
      [words, weight * (1 - share)],
      [inSingular(whole.target), weight * share],
    ];
  };
}

/** What the workspace has seen: in sentences, in the lexicon's compounds and as mined pairs. */
function attested(sources: Sources, key: string, place: Place): Weighted[] {
  const { compound, pair, flatten, pairFlatten } = CONSTITUENT_WEIGHTS;
  const renderings = sources.memory.renderings(sources.language.code, key);
  // What a linker joins is composed around it.
  const isLinker = sources.language.particles.linkers.includes(key);
  const inStarter = isLinker ? [] : sources.starter.renderings(sources.language.code, key);
  const inCompounds = key.length <= LONGEST_WORD ? sources.asConstituent(key) : [];
  const learned = sources.lookUp(key).mined ?? [];
  const inMemory = [
    ...fromRenderings(renderings, key, place).flatMap(asMinedWhole(renderings, learned.at(0))),
    ...learned.map(({ target, weight }): Weighted => [inSingular(target), pair * weight ** pairFlatten]),
  ];
  const total = inMemory.reduce((sum, [, weight]) => sum + weight, REMOTE.sightings);
  const trust = (REMOTE.sightings / total) ** remoteness(sources);
  return [
    ...inMemory.map(([words, weight]): Weighted => [words, weight * trust]),
    ...fromRenderings(inStarter, key, place).map(([words, weight]): Weighted => [
      words,
      weight * CONSTITUENT_WEIGHTS.starterPart,
    ]),
    ...inCompounds.map(({ target, count }): Weighted => [inSingular(target), compound * count ** flatten]),
  ];
}

function glossed(
  { model, language, vocabulary }: Sources,
  key: string,
  glosses: readonly string[],
  place: Place,
): Weighted[] {
  const words = place === 'modifier' && glosses.length > 0 ? language.tokenize(key) : [];
  const isVerb = words.length === 1 && words[0].pos === 'verb';
  const heads = key.length === 2 && glosses.length > 0 ? vocabulary.senses(key.at(-1)!) : [];
  const names = heads.flatMap(({ pos, english }) => (pos === 'noun' || pos === 'suffix' ? english : []));
  return glosses.flatMap((gloss, rank): Weighted[] => {
    // Of a word's glosses, those that patents use are likelier.
    const familiar = (1 + model.frequency(gloss.split(' ').at(-1)!)) ** CONSTITUENT_WEIGHTS.familiar;
    const { strange, figurative } = CONSTITUENT_WEIGHTS;
    const doubt =
      (gloss.split(' ').every((word) => model.frequency(word) > 0) ? 1 : strange) *
      (names.length === 0 || names.some((name) => gloss.endsWith(name)) ? 1 : figurative);
    const weight = (CONSTITUENT_WEIGHTS.gloss * familiar * doubt) / (1 + rank / 2);
    const seen = place === 'modifier' ? participles(model, gloss) : [];
    const forms = seen.length === 0 && isVerb && PLAINLY_A_VERB.test(gloss) ? [inflect(gloss, 'ing')] : seen;
    const bare = isVerb && forms.length > 0 ? CONSTITUENT_WEIGHTS.bareVerb : 1;
    return [[gloss, weight * bare], ...forms.map((form): Weighted => [form, weight])];
  });
}

function borrowed({ language, memory }: Sources, key: string, place: Place): Weighted[] {
  const { borrowsFrom } = language.drafting;
  const renderings = borrowsFrom ? memory.renderings(borrowsFrom, language.chineseKey(key)) : [];
  return fromRenderings(renderings, key, place).map(([words, weight]) => [
    words,
    weight * CONSTITUENT_WEIGHTS.borrowed,
  ]);
}

/** Links go astray: a translation is likelier where a dictionary agrees, and less so the more words it has. */
function plausibility(key: string, words: string, glossStems: ReadonlySet<string>): number {
  const stems = words.split(/[ -]/).map(stem);
  const extraWords = Math.max(0, stems.length - Math.ceil(key.length / 2));
  const agrees = stems.every((root) => glossStems.has(root));
  return (
    (agrees ? CONSTITUENT_WEIGHTS.dictionaryAgrees : 1) *
    (key.length === 1 ? CONSTITUENT_WEIGHTS.extraWordOfOne : CONSTITUENT_WEIGHTS.extraWord) ** extraWords *
    (key.length > 2 && stems.length === 1 ? CONSTITUENT_WEIGHTS.tooShort : 1)
  );
}

/**
 * Links and mined pairs are often cut short: 通孔 as "hole". English that translates one end of `key` alone gives
 * weight to the options that hold more.
 */
function favourWholes({ memory, language }: Sources, key: string, weights: Map<string, number>): void {
  const ends = key.length > 2 ? [key.slice(0, -1), key.slice(1), key.slice(0, 2), key.slice(-2)] : [];
  const ofEnds = [key.slice(0, 1), key.slice(-1), ...ends].flatMap((end) =>
    memory.renderings(language.code, end).slice(0, 3),
  );
  for (const [words, weight] of [...weights]) {
    if (!words || !ofEnds.some(({ english }) => inSingular(english) === words)) continue;
    const wholes = [...weights].filter(([other]) => other !== words && ` ${other} `.includes(` ${words} `));
    const total = wholes.reduce((sum, [, each]) => sum + each, weight);
    for (const [whole, each] of wholes) weights.set(whole, each + (weight * each) / total);
    weights.set(words, (weight * weight) / total);
  }
}

/** "FIG." stands only before a number, and so in no term. */
const isNoFigureLabel = ([words]: Weighted) => !/\bfigs?\b/i.test(words);

/** A verb that the user chose takes the form of its place: 连接 / connect gives "connecting rod". */
function inFormFor({ vocabulary }: Sources, key: string, target: string, place: 'modifier' | 'head'): string {
  const senses = vocabulary.senses(key);
  const verb = senses.find(({ english }) => english.includes(target));
  if (verb?.pos !== 'verb' || [...verb.noun, ...verb.modifier].includes(target)) return target;
  return englishOf([verb], place).find(([words]) => stem(words) === stem(target))?.[0] ?? target;
}

function weighOptions(sources: Sources, key: string, place: 'modifier' | 'head'): ConstituentOption[] {
  const { options, barred, isHabit, foreign } = sources.lookUp(key);
  const glosses = options
    .filter(({ origin }) => origin === 'dictionary')
    .flatMap(({ target }) => (/^\S+ or /.test(target) ? target.split(' or ') : target))
    // A longer gloss explains a word, and does not translate it: 虫, "lower form of animal life".
    .filter((gloss) => isTermLike(gloss) && gloss.split(' ').length <= key.length + 1);
  // What a glossary says of one character alone (電 / electricity) is seldom what it means inside a term, and
  // nor is what another field calls a word (结构 / construction).
  const isLoose = ({ origin, target }: TermOption) =>
    origin === 'glossary' && (key.length === 1 || foreign?.includes(target));
  const seen = [
    ...attested(sources, key, place).filter(
      (each) => isNoFigureLabel(each) && !reverses(sources, key, each[0]),
    ),
    ...options
      .filter(isLoose)
      .map(({ target }, rank): Weighted => [target, CONSTITUENT_WEIGHTS.looseEntry / (rank + 1)]),
  ];
  const { starter, starterOfCompound, glossBeside, glossOfCompound, doubt, starterBeneath, doubtOfCompound } =
    CONSTITUENT_WEIGHTS;
  const known = englishOf(sources.vocabulary.senses(key), place).map(([words, share]): Weighted => [
    words,
    share *
      (key.length > 2 ? starterOfCompound : starter) *
      (isHabit ? byMixture(sources, BENEATH_OWN_HABIT, starterBeneath) : 1),
  ]);
  const guessed = [
    ...glossed(sources, key, glosses, place).map(([words, weight]): Weighted => [
      words,
      weight * (known.length > 0 ? glossBeside : key.length > 2 ? glossOfCompound : 1),
    ]),
    ...(seen.length + known.length > 0 ? [] : borrowed(sources, key, place).filter(isNoFigureLabel)),
  ];
  if (options.length + seen.length + known.length + guessed.length === 0) return [];
  const glossStems = new Set(
    [...sources.glosses(key), ...known.map(([words]) => words)].flatMap((gloss) =>
      gloss.split(' ').map(stem),
    ),
  );
  const weights = new Map<string, number>();
  for (const [words, weight] of [...seen, ...guessed])
    if (barred.size === 0 || !barred.has(english.key(words)))
      weights.set(
        words,
        (weights.get(words) ?? 0) +
          weight *
            plausibility(key, words, glossStems) *
            (saysHalf(sources, key, words) ? CONSTITUENT_WEIGHTS.halfSaid : 1),
      );

  if (key.length > 1 && weights.size > 0) favourWholes(sources, key, weights);
  for (const [words, weight] of known) weights.set(words, (weights.get(words) ?? 0) + weight);

  const total = [...weights.values()].reduce(
    (sum, weight) => sum + weight,
    key.length > 2 ? doubtOfCompound : doubt,
  );
  // A glossary that has given way to the memory settles nothing.
  const firm = options
    .filter((option) => isFirm(options[0]) && isFirm(option) && !isLoose(option))
    .slice(0, MOST_OPTIONS);
  return [
    ...firm.map(({ target }, rank) => ({
      english: inFormFor(sources, key, target, place),
      probability: 0.1 ** rank,
      firm: true,
    })),
    ...[...weights]
      .sort((a, b) => b[1] - a[1])
      .slice(0, MOST_OPTIONS)
      .filter(([words]) => !holdsBarredPart(sources, key, words))
      .map(([words, weight]) => ({
        english: words,
        probability: (weight / total) * (firm.length > 0 ? 0.05 : 1),
        firm: false,
        isGuess: ![...seen, ...known].some(([other]) => other === words),
      })),
  ];
}

/** The English for one part of a term, likeliest first. */
export function constituentOptions(
  sources: Sources,
  key: string,
  place: 'modifier' | 'head',
): readonly ConstituentOption[] {
  const kept = sources.keptOptions?.[place];
  const options = kept?.get(key) ?? weighOptions(sources, key, place);
  kept?.set(key, options);
  return options;
}
