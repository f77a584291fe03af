/** What decides how far the memory is trusted. */
export interface KindOfMemory {
  /** From 0, for a memory that is small or agrees with itself, to 1, for one by many hands. */
  mixture: number;
  /** How much of the memory is in the other script of Chinese, from 0 to 1. */
  fromElsewhere: number;
}

/** A weight between its value in a memory that agrees with itself and that in one by many hands. */
export const byMixture = ({ mixture }: KindOfMemory, own: number, mixed: number) =>
  own * (mixed / own) ** mixture;

/**
 * From 0 to 1. Patents by many hands in the other script are those of another office and other translators: they fill
 * the starter vocabulary's gaps, and do not outvote it.
 */
export const remoteness = ({ mixture, fromElsewhere }: KindOfMemory) => mixture * fromElsewhere;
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
export const BENEATH_OWN_HABIT = 0.07;
