import type { TermOption, TermOrigin } from '../../../shared/terms.ts';
import type { SoundGuess } from '../languages/common/drafting.ts';
import { JOINS_TERM, OPENS_TERM } from '../languages/en/function-words.ts';
import { english } from '../languages/en/index.ts';
import { inflect } from '../languages/en/inflect.ts';
import { deniedRoots } from '../languages/en/negation.ts';
import type { SourceLanguage } from '../languages/index.ts';
import { PLAINLY_A_VERB } from '../languages/en/verbs.ts';
import { remember } from '../remember.ts';
import { englishOf } from '../vocabulary/english-of.ts';
import type { Vocabulary } from '../vocabulary/vocabulary.ts';
import { stem } from '../words/stem.ts';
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
export interface Sources {
  language: SourceLanguage;
  /** Of the memory and the starter vocabulary together. */
  model: PhraseModel;
  /** Of the memory alone. */
  memory: PhraseModel;
  /** Of the starter vocabulary's longer words and its sentences alone. */
  starter: PhraseModel;
  vocabulary: Vocabulary;
  /** From 0, for a memory that is small or agrees with itself, to 1, for one by many hands. */
  mixture: number;
  /** How much of the memory is in the other script of Chinese, from 0 to 1. */
  fromElsewhere: number;
  /** By folded key. */
  lookUp(key: string): TermKnowledge;
  /** By folded key: all that the bundled dictionary says. */
  glosses(key: string): readonly string[];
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

/** A weight between its value in a memory that agrees with itself and that in one by many hands. */
export const byMixture = ({ mixture }: Sources, own: number, mixed: number) => own * (mixed / own) ** mixture;

/**
 * From 0 to 1. Patents by many hands in the other script are those of another office and other translators: they fill
 * the starter vocabulary's gaps, and do not outvote it.
 */
export const remoteness = ({ mixture, fromElsewhere }: Sources) => mixture * fromElsewhere;
/** The most sightings that they are worth, and the weight of one of their patents. Set by judgement. */
export const REMOTE = { sightings: 10, vote: 0.25 };

/** bench/fit/composition.ts fits them. */
export const CONSTITUENT_WEIGHTS = {
  otherPlace: 0.15,
  outsideTerms: 0.089,
  untranslated: 0.14,
  borrowed: 0.3,
  pair: 0.73,
  compound: 0.7,
  gloss: 0.18,
  /** Before a noun, against its participle. Set by judgement. */
  bareVerb: 0.3,
  looseEntry: 2,
  /** All that the starter vocabulary says of a part, in sightings. */
  starter: 70,
  starterOfCompound: 70,
  /** What is left of that where a memory by many hands has a habit for the part. */
  starterBeneath: 0.66,
  /** A sighting in the starter vocabulary's longer words and sentences. */
  starterPart: 0.41,
  glossOfCompound: 20,
  /** A gloss of a word that the starter vocabulary has. */
  glossBeside: 0.095,
  /** The weight of all that has not been seen. */
  doubt: 3.1,
  flatten: 1.4,
  /** How far sightings after the same word, which one patent's repeats are, count as one. */
  repeats: 0.16,
  pairFlatten: 1.5,
  familiar: 0.083,
  /** A gloss with a word that no patent has. */
  strange: 0.65,
  /** A gloss of a word whose second character names a part, and that does not say so: 油嘴, "silver tongued". */
  figurative: 0.36,
  /** English that translates one end of the part, where no dictionary says that of the whole: 胶辊 as "roller". */
  halfSaid: 0.62,
  dictionaryAgrees: 2.2,
  extraWord: 0.28,
  extraWordOfOne: 0.28,
  tooShort: 0.7,
  mostCutShort: 0.9,
  /** Of a part longer than a word: its own parts know more than one sighting of it. */
  doubtOfCompound: 30,
};
/** `starterBeneath` in a memory that agrees with itself. Set by judgement. */
const BENEATH_OWN_HABIT = 0.07;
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

export const knownStems = (sources: Sources, key: string) =>
  new Set(
    [...sources.glosses(key), ...sources.vocabulary.senses(key).flatMap(({ english }) => english)].flatMap(
      (gloss) => gloss.split(' ').map(stem),
    ),
  );

const endsOf = (key: string) =>
  Array.from({ length: key.length - 1 }, (_, i) => [key.slice(0, i + 1), key.slice(i + 1)]).flat();

/** Whether the English is the vocabulary's for one end of `key`, and no dictionary's for all of it. */
export function saysHalf(sources: Sources, key: string, words: string): boolean {
  const means = (part: string) =>
    sources.vocabulary
      .senses(part)
      .some(({ english, noun }) => english.includes(words) || noun.includes(words));
  return (
    key.length <= LONGEST_WORD &&
    endsOf(key).some(means) &&
    !means(key) &&
    !sources.glosses(key).includes(words)
  );
}

/** Whether the English denies what the dictionaries say of `key`, as "inactive" does where 非活性 was cut short. */
export function reverses(sources: Sources, key: string, words: string): boolean {
  if (
    deniedRoots(words).length === 0 ||
    sources.language.particles.negators.some((word) => key.includes(word))
  )
    return false;
  const known = knownStems(sources, key);
  return !known.has(stem(words)) && deniedRoots(words).some((root) => known.has(stem(root)));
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
