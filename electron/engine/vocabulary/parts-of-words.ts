import type { SourceLang } from '../../../shared/text.ts';
import { languages } from '../languages/index.ts';
import { stem } from '../words/stem.ts';
import type { Concept } from './concept.ts';

/** What one end of a longer word means in it. */
export interface PartSighting {
  key: string;
  /** Empty where the English has nothing for it: 性 in 弹性. */
  english: string;
  /** `verb`: before its object, whose English comes first, as 储 in 储水, "water storage". */
  place: 'modifier' | 'head' | 'verb';
}

const LONGEST_PART = 3;
const stemsOf = (english: string) => english.toLowerCase().split(/[ -]/).map(stem);

/** The ends of a key that its English explains, because the other end or the end itself is known to mean so. */
function* partsOfKey(
  key: string,
  english: string,
  isNoun: boolean,
  known: (key: string) => readonly string[],
) {
  const words = english.split(/[ -]/);
  const stems = stemsOf(english);
  const means = (part: string, from: number, to?: number) =>
    known(part).some((gloss) => stemsOf(gloss).join() === stems.slice(from, to).join());
  const last = isNoun ? 'head' : 'modifier';
  for (let cut = 1; cut < key.length; cut++) {
    const [left, right] = [key.slice(0, cut), key.slice(cut)];
    const sighting = (part: string, place: PartSighting['place'], from: number, to?: number) =>
      part.length <= LONGEST_PART ? [{ key: part, english: words.slice(from, to).join(' '), place }] : [];
    const isEven = key.length === 2 && words.length === 2;
    const inOrder = words.findIndex((_, at) => {
      const [isLeft, isRight] = [at > 0 && means(left, 0, at), at > 0 && means(right, at)];
      // What is left over must be short enough to be the other end's alone.
      const fitsRight = words.length - at <= Math.ceil(right.length / 2);
      return (isLeft && (isRight || fitsRight)) || (isRight && at <= Math.ceil(left.length / 2));
    });
    if (isEven && inOrder < 0 && means(right, 0, 1)) yield* sighting(left, 'verb', 1);
    else if (inOrder > 0)
      yield* [...sighting(left, 'modifier', 0, inOrder), ...sighting(right, last, inOrder)];
    else if (!isNoun && left.length > 1 && right.length === 1 && means(left, 0))
      yield* sighting(right, last, 0, 0);
    else if (key.length === 2 && words.length === 1) {
      // Two near synonyms make one word: 密封, "seal".
      if (means(left, 0)) yield* sighting(left, last, 0);
      if (means(right, 0)) yield* sighting(right, last, 0);
    }
  }
}

/** What a concept shows of the words that its own are made of. `known` gives a key's English by any dictionary. */
export function partsOfConcept(
  lang: SourceLang,
  { forms, pos, english, noun, modifier }: Concept,
  known: (key: string) => readonly string[],
): PartSighting[] {
  if (pos !== 'noun' && pos !== 'verb' && pos !== 'adjective') return [];
  const written = lang === 'ja' ? forms.ja : [...forms['zh-Hans'], ...forms['zh-Hant']];
  const keys = new Set(written.map(({ text }) => languages[lang].key(text)));
  const words = pos === 'verb' ? (modifier.at(0) ?? noun.at(0)) : english[0];
  // A piece of a word in kana is only a sound.
  const isWord = ({ key }: PartSighting) => /^\p{sc=Han}+$/u.test(key);
  return words
    ? [...keys].flatMap((key) => [...partsOfKey(key, words, pos === 'noun', known)]).filter(isWord)
    : [];
}
