import { indefiniteArticle } from '../../../shared/articles.ts';
import type { SourceLang } from '../../../shared/text.ts';
import { inflect } from '../languages/en/inflect.ts';
import { remember } from '../remember.ts';
import { mainlandKey, misleadsInTaiwan } from '../vocabulary/taiwan.ts';
import type { Sense, Setting, Vocabulary } from '../vocabulary/vocabulary.ts';
import type { PhraseModel, Place, Rendering } from './phrase-model.ts';
import { toPlural } from '../languages/en/number.ts';
import { wordsOf } from './pieces.ts';

// What a phrase model has not counted for a word, and can take from elsewhere. The weights are set by judgement.

/** All that the vocabulary says of a word is worth this many sightings. */
const SIGHTINGS = 8;
/** Each of its English words, against the one before it. */
const ALTERNATIVE = 0.35;
/** A sighting of the mainland's word, against one of Taiwan's own. */
const MAINLAND = 0.5;

function scaled({ english, count, places, before }: Rendering, by: number): Rendering {
  return {
    english,
    count: count * by,
    places: { modifier: places.modifier * by, head: places.head * by, free: places.free * by },
    before: new Map(Array.from(before, ([word, seen]) => [word, seen * by])),
  };
}

function merged(renderings: readonly Rendering[]): Rendering[] {
  const all = new Map<string, Rendering>();
  for (const each of renderings) {
    const same = all.get(each.english);
    if (!same) {
      all.set(each.english, scaled(each, 1));
      continue;
    }
    same.count += each.count;
    for (const place of ['modifier', 'head', 'free'] as const) same.places[place] += each.places[place];
    for (const [word, seen] of each.before) same.before.set(word, (same.before.get(word) ?? 0) + seen);
  }
  return [...all.values()].sort((a, b) => b.count - a.count);
}

/** English, its share, its place, and the chance of each word before it. */
type Use = [english: string, share: number, place: Place, before?: Record<string, number>];

const asName = (words: string, share: number, place: Place): Use => [
  words,
  share,
  place,
  { the: 0.35, [indefiniteArticle(words)]: 0.25 },
];

function usesOfVerb(verb: string, { frame }: Sense): Use[] {
  const passive = frame?.state ? 0.6 : frame?.transitive ? 0.22 : 0.03;
  const active = (0.8 - passive) / 3;
  return [
    [inflect(verb, 'past participle'), passive, 'free', { is: 0.45, are: 0.15 }],
    [inflect(verb, 'singular'), active, 'free'],
    [inflect(verb, 'ing'), active, 'free', { for: 0.25 }],
    [verb, active, 'free', { to: 0.5, can: 0.1 }],
  ];
}

function usesOf(sense: Sense): Use[] {
  const { pos, english, noun, modifier, isMass } = sense;
  const ranked = (list: readonly string[], uses: (words: string) => Use[]) =>
    list.flatMap((words, rank) =>
      uses(words).map(([form, share, ...rest]): Use => [form, share * ALTERNATIVE ** rank, ...rest]),
    );
  return [
    ...ranked(english, (words) => {
      if (pos === 'verb') return usesOfVerb(words, sense);
      if (pos !== 'noun' && pos !== 'suffix') return [[words, 1, 'free']];
      return [asName(words, 0.8, 'head'), [isMass ? words : toPlural(words), 0.2, 'head']];
    }),
    ...ranked(noun, (words) => [asName(words, 0.12, 'head')]),
    ...ranked(modifier, (words) => [asName(words, 0.15, 'modifier')]),
  ];
}

function fromVocabulary(senses: readonly Sense[]): Rendering[] {
  const uses = senses.flatMap((sense) =>
    usesOf(sense).map((use) => ({ use, weight: use[1] * sense.weight })),
  );
  const total = uses.reduce((sum, { weight }) => sum + weight, 0);
  return uses.map(({ use: [words, , place, before = {}], weight }) => {
    const places = { modifier: 0, head: 0, free: 0, [place]: 1 };
    const once = {
      english: wordsOf(words).join(' '),
      count: 1,
      places,
      before: new Map(Object.entries(before)),
    };
    return scaled(once, (SIGHTINGS * weight) / total);
  });
}

/** The model with each word of the vocabulary in the forms that a sentence gives it. */
export function withVocabulary(model: PhraseModel, lang: SourceLang, vocabulary: Vocabulary): PhraseModel {
  const renderings = remember((key) =>
    merged([...model.renderings(lang, key), ...fromVocabulary(vocabulary.senses(key))]),
  );
  return {
    ...model,
    renderings: (code, key) =>
      code === lang && vocabulary.has(key) ? renderings(key) : model.renderings(code, key),
  };
}

/** For a Taiwanese text, the model with what it knows of the mainland's words, and without their false friends. */
export function inScript(model: PhraseModel, vocabulary: Vocabulary, { script }: Setting): PhraseModel {
  if (script !== 'zh-Hant') return model;
  const renderings = remember((key) => {
    const own = model
      .renderings('zh', key)
      .filter(({ english }) => !misleadsInTaiwan(vocabulary, key, english));
    const mainland = mainlandKey(vocabulary, key);
    return mainland
      ? merged([...own, ...model.renderings('zh', mainland).map((each) => scaled(each, MAINLAND))])
      : own;
  });
  return {
    ...model,
    renderings: (code, key) => (code === 'zh' ? renderings(key) : model.renderings(code, key)),
  };
}
