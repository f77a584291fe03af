import { inflect } from '../languages/en/inflect.ts';
import { englishOf } from '../vocabulary/english-of.ts';
import { type ConstituentOption, constituentOptions, type Sources } from './constituent-options.ts';
import { beforeObject } from './starter-counts.ts';

// Words that Chinese and Japanese coin freely, and whose English is not that of their halves in order.

/** Set by judgement; bench/fit/composition.ts fits them. */
export const DERIVED_WEIGHTS = {
  agent: 0.8,
  describer: 0.8,
  multiplied: 1,
  /** A verb and its object, where the vocabulary has turned that verb round before, and where it has not. */
  turnedBefore: 1,
  neverTurned: 0.6,
  /** The object is a word that often ends a name, so the verb more likely describes it: 压板. */
  objectIsHead: 0.1,
};
const OFTEN_A_HEAD = 12;

const option = (english: string, probability: number): ConstituentOption => ({
  english,
  probability,
  firm: false,
});

/** 控制器 is a "controller", if English has the word. */
function agents({ language, vocabulary, model }: Sources, key: string): ConstituentOption[] {
  if (key.length < 3 || !language.drafting.agents.includes(key.at(-1)!)) return [];
  const verbs = vocabulary.senses(key.slice(0, -1)).filter(({ pos }) => pos === 'verb');
  return verbs.slice(0, 1).flatMap(({ english }) =>
    english.flatMap((verb, rank) =>
      ['er', 'or']
        .map((ending) =>
          inflect(verb, 'ing').replace(/y?ing$/, (end) => (end[0] === 'y' ? 'i' : '') + ending),
        )
        .filter((noun) => model.frequency(noun) > 0)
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

/** 抓瓶 before a noun is "bottle grabbing". */
function verbsWithObjects(sources: Sources, key: string): ConstituentOption[] {
  const { language, vocabulary, starter } = sources;
  const [verb, object] = key;
  if (key.length !== 2 || !language.terms.verbsInTerms || vocabulary.has(key)) return [];
  const things = vocabulary.senses(object).filter(({ pos }) => pos === 'noun' || pos === 'suffix');
  if (things.length === 0) return [];
  const turned = starter.renderings(language.code, beforeObject(verb));
  const seen = turned.reduce((sum, { count }) => sum + count, 1);
  const isVerb = vocabulary.senses(verb).at(0)?.pos === 'verb' || language.tokenize(verb)[0]?.pos === 'verb';
  const inOrder = constituentOptions(sources, verb, 'modifier').map((each, rank) =>
    isVerb &&
    rank === 0 &&
    sources.model.frequency(each.english) > 0 &&
    /^[a-z]+(?<!ing|ed|ion)$/.test(each.english)
      ? { ...each, english: inflect(each.english, 'ing') }
      : each,
  );
  const { turnedBefore, neverTurned, objectIsHead } = DERIVED_WEIGHTS;
  const actions = [
    ...turned.slice(0, 2).map(({ english, count }) => option(english, (turnedBefore * count) / seen)),
    ...inOrder
      .filter(({ english }) => /^[a-z]+ing$/.test(english))
      .map(({ english, probability }) => option(english, neverTurned * Math.sqrt(probability))),
  ];
  const asHead = starter.renderings(language.code, object).reduce((sum, { places }) => sum + places.head, 0);
  const doubt = asHead >= OFTEN_A_HEAD && !things[0].isMass ? objectIsHead : 1;
  const [[thing]] = englishOf(things, 'head');
  return actions.map(({ english, probability }) => option(`${thing} ${english}`, probability * doubt));
}

export const derivedOptions = (sources: Sources, key: string, place: 'modifier' | 'head') => [
  ...agents(sources, key),
  ...multiplied(sources, key),
  ...(place === 'modifier' && sources.language.drafting.describers.includes(key)
    ? [option('', DERIVED_WEIGHTS.describer)]
    : []),
  ...(place === 'modifier' ? verbsWithObjects(sources, key) : []),
];
