import { PARTICLE } from '../languages/en/function-words.ts';
import { inflect } from '../languages/en/inflect.ts';
import { englishOf } from '../vocabulary/english-of.ts';
import { stem } from '../words/stem.ts';
import { type ConstituentOption, constituentOptions, type Sources } from './constituent-options.ts';
import { knownStems } from './misreadings.ts';
import { beforeObject } from './starter-counts.ts';

// Words that Chinese and Japanese coin freely, and whose English is not that of their halves in order.

/** bench/fit/composition.ts fits them. */
export const DERIVED_WEIGHTS = {
  agent: 1.3,
  describer: 0.8,
  multiplied: 1,
  /** A verb and its object, where the vocabulary has turned that verb round before, and where it has not. */
  turnedBefore: 0.51,
  neverTurned: 0.54,
  /** A verb that no dictionary gives for the character. */
  strayVerb: 0.13,
  /** The object is a word that often ends a name, so the verb more likely describes it: 压板. */
  objectIsHead: 0.21,
  /** The object is a stuff, which a verb seldom describes: 除雾. */
  objectIsMass: 1,
  /** The dictionary has the word, and says nothing of that object: 呼气. */
  objectUnsaid: 0.31,
  /** Two verbs that name one action, by both and by either. */
  bothVerbs: 0.13,
  oneVerb: 0.12,
};
const OFTEN_A_HEAD = 12;

const option = (english: string, probability: number): ConstituentOption => ({
  english,
  probability,
  firm: false,
});

export const isOftenAHead = ({ language, starter }: Sources, key: string) =>
  starter.renderings(language.code, key).reduce((sum, { places }) => sum + places.head, 0) >= OFTEN_A_HEAD;

/** 控制器 is a "controller", if English has the word. */
function agents({ language, vocabulary, model }: Sources, key: string): ConstituentOption[] {
  if (key.length < 3 || !language.drafting.agents.includes(key.at(-1)!)) return [];
  const verbs = vocabulary.senses(key.slice(0, -1)).filter(({ pos }) => pos === 'verb');
  // 计算机 is listed, and is no calculator.
  const own = vocabulary.senses(key).flatMap(({ english }) => english);
  return verbs.slice(0, 1).flatMap(({ english }) =>
    english.flatMap((verb, rank) =>
      ['er', 'or']
        .map((ending) =>
          inflect(verb, 'ing').replace(/y?ing$/, (end) => (end[0] === 'y' ? 'i' : '') + ending),
        )
        .filter((noun) => (own.length > 0 ? own.includes(noun) : model.frequency(noun) > 0))
        .map((noun) => option(noun, DERIVED_WEIGHTS.agent / 3 ** rank)),
    ),
  );
}

/** 二烷基 is "dialkyl". */
function multiplied({ language, vocabulary }: Sources, key: string): ConstituentOption[] {
  const multiplier = language.drafting.multipliers.get(key[0]);
  const group = multiplier && !vocabulary.has(key) ? vocabulary.senses(key.slice(1)).at(0) : undefined;
  const isGroup = group?.field === 'chemistry' && /^[a-z]+(?:yl|oxy|ine|ide|ol|ate)$/.test(group.english[0]);
  return isGroup ? [option(multiplier + group.english[0], DERIVED_WEIGHTS.multiplied)] : [];
}

/** What a character means before a noun, as far as that is a verb in -ing. */
function gerunds(sources: Sources, verb: string): ConstituentOption[] {
  const { language, vocabulary, model } = sources;
  const senses = vocabulary.senses(verb);
  const isVerb = senses.length > 0 ? senses[0].pos === 'verb' : language.tokenize(verb)[0]?.pos === 'verb';
  const known = knownStems(sources, verb);
  return constituentOptions(sources, verb, 'modifier').flatMap((each, rank) => {
    // The memory links 出 to the "watering" of 出水.
    if (/^[a-z]+ing$/.test(each.english))
      return known.has(stem(each.english))
        ? each
        : { ...each, probability: each.probability * DERIVED_WEIGHTS.strayVerb };
    if (!isVerb || rank > 0) return [];
    const english = inflect(senses.at(0)?.english[0] ?? each.english, 'ing');
    return /^[a-z]+ing$/.test(english) && model.frequency(english) > 0 ? { ...each, english } : [];
  });
}

/** 压焊 before a noun is "press-welding", or one of the two. */
function pairedVerbs(sources: Sources, key: string): ConstituentOption[] {
  const { language, vocabulary } = sources;
  if (key.length !== 2 || !language.terms.verbsInTerms || vocabulary.has(key)) return [];
  const [first, second] = Array.from(key, (character) => vocabulary.senses(character).at(0));
  if (first?.pos !== 'verb' || second?.pos !== 'verb') return [];
  const [one, other] = [first, second].map(({ english }) => inflect(english[0], 'ing'));
  const { bothVerbs, oneVerb } = DERIVED_WEIGHTS;
  const either = [option(one, oneVerb), option(other, oneVerb)];
  return one === other ? either : [option(`${first.english[0]}-${other}`, bothVerbs), ...either];
}

/** 抓瓶 before a noun is "bottle grabbing". */
function verbsWithObjects(sources: Sources, key: string): ConstituentOption[] {
  const { language, vocabulary, starter } = sources;
  const [verb, object] = key;
  if (key.length !== 2 || !language.terms.verbsInTerms || vocabulary.has(key)) return [];
  const things = vocabulary.senses(object).filter(({ pos }) => pos === 'noun' || pos === 'suffix');
  if (things.length === 0) return [];
  const turned = starter
    .renderings(language.code, beforeObject(verb))
    .filter((each) => !PARTICLE.test(each.english));
  const seen = turned.reduce((sum, { count }) => sum + count, 1);
  const { turnedBefore, neverTurned, objectIsHead, objectIsMass, objectUnsaid } = DERIVED_WEIGHTS;
  const actions = [
    ...turned.slice(0, 2).map(({ english, count }) => option(english, (turnedBefore * count) / seen)),
    ...gerunds(sources, verb).map(({ english, probability }) =>
      option(english, neverTurned * Math.sqrt(probability)),
    ),
  ];
  const glosses = sources.glosses(key);
  const isUnsaid =
    glosses.length > 0 &&
    !things.some(({ english }) => english.some((name) => glosses.some((gloss) => gloss.includes(name))));
  const doubt =
    (things[0].isMass ? objectIsMass : isOftenAHead(sources, object) ? objectIsHead : 1) *
    (isUnsaid ? objectUnsaid : 1);
  const [[thing]] = englishOf(things, 'head');
  return actions.map(({ english, probability }) => option(`${thing} ${english}`, probability * doubt));
}

export const derivedOptions = (sources: Sources, key: string, place: 'modifier' | 'head') => [
  ...agents(sources, key),
  ...multiplied(sources, key),
  ...(place === 'modifier' && sources.language.drafting.describers.includes(key)
    ? [option('', DERIVED_WEIGHTS.describer)]
    : []),
  ...(place === 'modifier' ? [...verbsWithObjects(sources, key), ...pairedVerbs(sources, key)] : []),
];
