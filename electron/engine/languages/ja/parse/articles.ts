import { mapNouns, type Noun, type Phrase } from '../../common/tree.ts';
import { type Chunk, isNoun, isPredicate, nominalOf } from './chunk.ts';
import { ACTIVITIES } from './grammar-words.ts';
import type { Translator } from './translator.ts';

export const withoutArticle = (phrase: Phrase) => mapNouns(phrase, (noun) => ({ ...noun, article: 'none' }));

const isTopic = (chunk?: Chunk): boolean =>
  isNoun(chunk) && (chunk.role === 'topic' || (chunk.role === 'conjunct' && isTopic(chunk.head)));

/** The article that the place of a noun gives it. */
export function articleOf(
  { isClaim, reader }: Translator,
  chunk: Chunk,
  modifiers: readonly Chunk[],
): Noun['article'] {
  const { signs, key } = nominalOf(chunk)!;
  const described = modifiers.filter(isPredicate);
  // Where a claim marks what it has named before, all else is new.
  if (isClaim)
    return (described.length > 0 && !signs) ||
      (reader.input.before.split('。').at(-1)! + reader.text).includes('前記')
      ? 'a'
      : undefined;
  if (isPredicate(chunk)) return 'a';
  if (
    described.some(
      ({ past, dependents, sense }) =>
        past &&
        (dependents.length === 0 || !sense?.frame.state) &&
        dependents.length < 2 &&
        !dependents.some((each) => isNoun(each) && each.role === 'object'),
    )
  )
    return 'the';
  if (isTopic(chunk) && modifiers.length === 0) return 'the';
  return !signs &&
    (ACTIVITIES.test(key) || described.some(({ dependents }) => dependents.length > 0)) &&
    described.length > 0
    ? 'a'
    : undefined;
}
